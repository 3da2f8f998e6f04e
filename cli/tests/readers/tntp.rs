//! TNTP networks.

use super::*;

const METADATA: &str =
    "<NUMBER OF ZONES> 1\n<NUMBER OF NODES> 3\n<FIRST THRU NODE> 2\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n";
const EXPECTED: &str = "1 2 3 | 1>2:0.5 2>1:inf | 1 0 0";

#[test]
fn rows_and_headers_come_in_many_spellings() {
    for table in [
        "~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\tb\t;\n\t1\t2\t9\t8\t0.5\t1\t;\n\t2\t1\t9\t8\tinf\t1;\n",
        "~ Init node Term node Capacity Length (ft) Free Flow Time (min) B ;\n1 2 9 8 5e-001 1 ;\n~ note\n2 1 9 8 inf 1\n",
        "~ fftt(min)\tHead\tTail\tx\n0.5\t2\t1\t0\nINF\t1\t2\t0\n",
        "1 2 9 8 0.5\n2 1 9 8 inf\n",
        "~;init_node;term_node;free_flow_time;\";\"\n;1;2;0,5;\";\"\n;2;1;inf;\";\"\n",
        "~\tname\tfrom\tto\tftime\t;\n\tHigh St\t1\t2\t0.5\t;\n\tLow St\t2\t1\tinf\t;\n",
    ] {
        reads(network, [METADATA, table].concat(), "", EXPECTED);
    }
}

#[test]
fn an_empty_cell_is_named_and_another_column_can_be_taken() {
    let file = [METADATA, "~\tfrom\tto\tlength\tftime\tb\t;\n\t1\t2\t8\t3\t1\t;\n\t2\t1\t7\t\t1\t;\n"].concat();
    refuses(network, &file, 8, "the ftime is empty");
    reads(network, &file, "--length LENGTH", "1 2 3 | 1>2:8 2>1:7 | 1 0 0");
    refuses(network, file.replace('\t', " "), 8, "has 4 cells");
    refuses(network, file.replace("\t2\t1\t7\t\t", "\t\t1\t7\t3\t"), 8, "empty");
    let both_short = "~ from to length ftime b ;\n1 2 3 1 ;\n2 1 3 1 ;\n";
    refuses(network, [METADATA, both_short].concat(), 7, "has 4 cells");
}

#[test]
fn node_numbers_may_be_sparse() {
    let file = "<NUMBER OF NODES> 2\n<NUMBER OF LINKS> 1\n2146237932 75 9 8 7 ;\n";
    reads(network, file, "", "75 2146237932 | 2146237932>75:7");
}

#[test]
fn counts_must_agree_with_the_metadata() {
    refuses(network, [METADATA, "1 2 9 8 7 ;\n"].concat(), 6, "line 4 promises 2");
    refuses(network, [METADATA, &"1 2 9 8 7 ;\n".repeat(3)].concat(), 8, "more links");
    refuses(network, [METADATA, "1 2 9 8 7 ;\n3 4 9 8 7 ;\n"].concat(), 7, "more nodes");
    refuses(network, [METADATA, "1 2 9 8 7 6 ;\n2 3 9 8 7"].concat(), 7, "cut off");
    refuses(network, "<NUMBER OF ZONES> 3\nOrigin 1\n", 1, "<NUMBER OF NODES>");
}
