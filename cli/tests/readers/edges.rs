//! Edge lists.

use super::*;

const TWO_ARCS: &str = "1 2 3 | 1>2:5 2>3:7";

#[test]
fn columns_are_found_by_name() {
    for file in [
        "1,2,5\n2,3,7",
        "x,y,z\n1,2,5\n2,3,7",
        "Weight,Target,Source\n5,2,1\n7,3,2",
        "id,From Node,To Node,Length (km),note\n8,1,2,5,\"a, b\"\n9,2,3,7,",
        "from,to,capacity,length,cost\n1,2,9,5,1\n2,3,9,7,1",
        ",u,v,km\n0,1,2,5\n1,2,3,7",
        ",,\n,from,to,km\n,1,2,5\n,2,3,7",
        "from,to,road,km\n1,2,A1,5\n2,3,B7,7",
        "1 2 5 old\n2 3 7 new",
        "1.0,2.0,5.00\n2.0,3.0,7e0",
        "1 | 2 | 5\n2 | 3 | 7",
        "1\t\t2\t5\n2 3\t7\n",
    ] {
        reads(network, file, "", TWO_ARCS);
    }
    reads(network, "p,q,r,s\n9,5,2,1\n9,7,3,2", "--tail S --head 3 --length q", TWO_ARCS);
    reads(network, "0,1,2\n1,2,5\n2,3,7", "--header yes", TWO_ARCS);
}

#[test]
fn titles_and_comments_are_passed_over() {
    for file in [
        "Road network 2024\nfrom to length\n1 2 5\n2 3 7",
        "sep=;\nRoads;;\nExported;2024;\n\nfrom;to;length\n1;2;5\n2;3;7",
        "# Nodes: 3 Edges: 2\n% 2 3 3\n1 2 5\n#9 9 9\n#note\n2 3 7\n",
        "Roads of the county\n\n1,2,5\n2,3,7",
    ] {
        reads(network, file, "", TWO_ARCS);
    }
}

#[test]
fn nodes_keep_the_file_s_names() {
    reads(network, "30,0,1\n0,-4,2", "", "-4 0 30 | 30>0:1 0>-4:2");
    reads(network, "7,007,1", "", "7 007 | 7>007:1");
    reads(network, "b,+X1 a,+X2 2.5\na,+X2 b,+X1 3", "", "b,+X1 a,+X2 | b,+X1>a,+X2:2.5 a,+X2>b,+X1:3");
    reads(network, "New York\tSan Jose\t4", "", "New York San Jose | New York>San Jose:4");
    reads(network, "\"a \"\"b\"\"\" \"c d\" 4", "", "a \"b\" c d | a \"b\">c d:4");
    reads(network, "c,p,1\np,min,2\n#a,c,3", "", "c p min #a | c>p:1 p>min:2 #a>c:3");
    reads(network, "source,target,cost\nsource,target,1", "", "source target | source>target:1");
    reads(network, "A small network\nu v w\nA u 1", "", "A u | A>u:1");
    reads(network, "a,b,1\nb,c,2", "", "a b c | a>b:1 b>c:2");
    reads(network, "from,to,length\n\"a\nb\", \"c,d\" ,1", "", "a\nb c,d | a\nb>c,d:1");
}

#[test]
fn no_cell_is_ever_shifted_and_no_arc_dropped() {
    refuses(network, "1,2,5\n2,,7\n", 2, "the to node is empty");
    refuses(network, "1,2,5\n2,3,\n", 2, "the length is empty");
    refuses(network, "from\tto\tlength\tlanes\n1\t2\t\t4\n2\t3\t7\t4\n", 2, "the length is empty");
    refuses(network, "1 2 5\n2 3 7\n3 1", 3, "cut off");
    refuses(network, "from,to,length\n1,2,5,5\n2,3,7,5\n", 2, "has 4 cells");
    refuses(network, "1,2,\n2,3,7\n", 1, "length is empty");
    refuses(network, "1 2\n2 3 7\n", 1, "length is empty");
    refuses(network, "Ely,Bath,far\nBath,York,7\n", 1, "--header yes");
    refuses(network, "1,2,5\nfrom,to,length\n2,3,7\n", 2, "not a number");
    refuses(network, "from,to,length\n\"a\nb\",c,1\nc,d,NaN\n", 4, "not a number");
    refuses(network, "from,to,length\na,b,1\nb,\"c", 3, "never closed");
    refuses(network, "1 2\n2 3\n", 2, "no arcs found");
    refuses(network, "from,to,length\n", 1, "no arcs found");
}

#[test]
fn an_ambiguous_table_names_the_option_that_settles_it() {
    refuses(network, "from,to,cost,time\n1,2,5,6\n", 1, "--length");
    refuses(network, "1,2,5,6\n", 1, "--length");
    refuses(network, "nr,von,nach,km\n1,1,2,5\n", 1, "--tail");
    assert!(run(network, "from,to,km\n1,2,5", "--length miles").unwrap_err().to_string().contains("3 (\"km\")"));
}

#[test]
fn the_decimal_mark_comes_from_the_file_or_the_option() {
    let lengths = |first, second| format!("1 2 3 | 1>2:{first} 2>3:{second}");
    reads(network, "1;2;1,234\n2;3;7", "", &lengths("1.234", "7"));
    reads(network, "1;2;1.234\n2;3;7,5", "", &lengths("1234", "7.5"));
    reads(network, "1;2;7.5\n2;3;1.234", "", &lengths("7.5", "1.234"));
    reads(network, "1\t2\t1,234\n2\t3\t0,125", "", &lengths("1.234", "0.125"));
    reads(network, "1,2,\"1,234\"\n2,3,\"1,234,567.5\"", "", &lengths("1234", "1234567.5"));
    reads(network, "1;2;1\u{a0}234,5\n2;3;−7", "", &lengths("1234.5", "-7"));
    reads(network, "0,1 0,2 1.234", "", "0,1 0,2 | 0,1>0,2:1.234");
    reads(network, "from to w via\na b 1.234 192.168.100.200", "", "a b | a>b:1.234");
    refuses(network, "1;2;1.234\n2;3;7", 1, "--decimal");
    refuses(network, "1\t2\t7\n2\t3\t1,234", 2, "--decimal");
    reads(network, "1;2;1.234\n2;3;7", "--decimal point", &lengths("1.234", "7"));
    reads(network, "1;2;1.234\n2;3;7", "--decimal comma", &lengths("1234", "7"));
    refuses(network, "1;2;7\n2;3;1,2,3", 2, "not a number");
}

#[test]
fn the_decimal_mark_depends_neither_on_the_order_of_rows_nor_on_unread_columns() {
    reads(network, "1\t2\t1.234\n2\t3\t1.234.567", "", "1 2 3 | 1>2:1234 2>3:1234567");
    reads(network, "1\t2\t1.234.567\n2\t3\t1.234", "", "1 2 3 | 1>2:1234567 2>3:1234");
    reads(network, "1;2;1,234\n2;3;1,234,567", "", "1 2 3 | 1>2:1234 2>3:1234567");
    refuses(network, "from,to,length,lines\n1,2,1.250,\"1,2\"", 2, "--decimal");
    refuses(network, "from;to;length;section\n1;2;1,250;1.2", 2, "--decimal");
    reads(network, "from;to;length;section\n1;2;1,250;1.2\n2;3;0,5;3", "", "1 2 3 | 1>2:1.25 2>3:0.5");
    reads(network, "from\tto\tlength\ttoll\n1\t2\t1,250\t0,5", "", "1 2 | 1>2:1.25");
}

#[test]
fn what_is_no_length_or_no_title_is_not_taken_for_one() {
    refuses(network, "id,from,to\n1,a,b\n2,b,c", 1, "--length");
    refuses(network, "New York Boston 5\nBoston Salem 3\nSalem Lynn 2", 1, "looks like an arc");
    refuses(network, "a,b,\nc,d,3\nd,e,4", 1, "length is empty");
    refuses(network, "%%MatrixMarket matrix coordinate real symmetric\n3 3 1\n2 1 5", 1, "Matrix Market");
}
