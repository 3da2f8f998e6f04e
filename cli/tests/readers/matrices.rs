//! Dense matrices and the transportation tableau.

use super::*;

const PLAIN: &str = "1 2 | 1 2 3 | 1 2 inf 4 5.5 6";

#[test]
fn a_matrix_may_have_labels_and_a_title() {
    for file in
        ["1,2,inf\n4,5.5,6", "Costs 2024\n1 2 inf\n4 5.5 6", ",,,\n,1,2,inf\n,4,5.5,6", ",1,2,3\n1,1,2,inf\n2,4,5.5,6"]
    {
        reads(assignment, file, "", PLAIN);
    }
    reads(assignment, "x,y\n1,2\n3,4", "", "1 2 | x y | 1 2 3 4");
    reads(assignment, "a,1,2\nb,3,4", "", "a b | 1 2 | 1 2 3 4");
    for file in
        ["Title\n,x,y\na,1,2\nb,3,4", "who,x,y\na,1,2\nb,3,4", "x y\na 1 2\nb 3 4", "Title,,\n,x,y\na,1,2\nb,3,4"]
    {
        reads(assignment, file, "", "a b | x y | 1 2 3 4");
    }
    for file in ["x,y,who\n1,2,al\n3,4,bo", "who,x,note,y\nal,1,seen,2\nbo,3,,4"] {
        reads(assignment, file, "", "al bo | x y | 1 2 3 4");
    }
    refuses(assignment, "x,y\n1,n/a\n3,n/a", 2, "not a number");
    refuses(assignment, ",x,y\na,1,2\nTotal,1,2", 3, "totals");
    reads(assignment, ",0,1\n0,5,6\n1,7,8", "", "0 1 | 0 1 | 5 6 7 8");
    reads(assignment, "0,1\n5,6", "--header yes", "1 | 0 1 | 5 6");
}

#[test]
fn every_shape_is_read() {
    reads(assignment, "7", "", "1 | 1 | 7");
    reads(assignment, "7,8,9", "", "1 | 1 2 3 | 7 8 9");
    reads(assignment, "7\n8\n9", "", "1 2 3 | 1 | 7 8 9");
    for file in [" 2\n 5 6 7\n 8\n", "2\n5\n6\n7\n8", "2 5 6 7 8", "2,\n5,6\n7,8"] {
        reads(assignment, file, "", "1 2 | 1 2 | 5 6 7 8");
    }
}

#[test]
fn a_faulty_matrix_is_refused_by_its_line() {
    refuses(assignment, "1,2\n3,NaN\n", 2, "the cost in column 2 \"NaN\" is not a number");
    refuses(assignment, "1,2,3\n4,,6\n", 2, "column 2 is empty");
    refuses(assignment, ",2\n3,4\n", 1, "column 1 is empty");
    refuses(assignment, "1,2,\n4,5,6\n", 1, "column 3 is empty");
    refuses(assignment, "x,2\n3,4\n", 1, "not a number");
    refuses(assignment, "1,2\n#N/A,4\n", 2, "not a number");
    refuses(assignment, "1,2,3\n4,5,6\n7,8", 3, "cut off");
    refuses(assignment, "1,2\n3,4\n5,6,7\n", 3, "has 3 cells");
    refuses(assignment, "2\n1 2 3\n", 2, "ends after 3 costs");
    refuses(assignment, "2\n1 2 3\n4 5\n", 3, "more costs");
    refuses(assignment, "x,x\n1,2\n", 1, "two columns");
    refuses(assignment, "words\nonly\n", 1, "no matrix");
}

#[test]
fn a_tableau_has_supplies_at_its_right_and_demands_below() {
    for file in ["1,2,30\n3,4,40\n50,20", "1,2,30\n3,4,40\n50,20,\n", "1 2 30\n3 4 40\n50 20"] {
        reads(flow, file, "", "1 2 | 1 2 | 1 2 3 4 | 30 40 | 50 20");
    }
    reads(flow, ",x,y,Supply\na,1,2,70\nDemand,50,20,70", "", "a | x y | 1 2 | 70 | 50 20");
    reads(flow, "supply,x,y,plant\n70,1,2,a\n,50,20,demand", "", "a | x y | 1 2 | 70 | 50 20");
    reads(flow, "1,5\n2,6\n11", "", "1 2 | 1 | 1 2 | 5 6 | 11");
    refuses(flow, "1,2\n3,4\n", 2, "--supply");
}

#[test]
fn supplies_and_demands_may_have_files_of_their_own() {
    let input = |text: &str| Input::from_bytes("file", text.into(), &ReadOptions::default()).unwrap();
    let cost = input(",x,y\na,1,2\nb,3,4");
    let problem = read::transportation(&cost, &input("plant,supply\nb,40\na,30"), &input("50,20")).unwrap();
    assert_eq!([spaced(problem.supply.iter()), spaced(problem.demand.iter())], ["30 40", "50 20"]);
    let failure = read::transportation(&cost, &input("1\n2\n3"), &input("50,20")).unwrap_err();
    assert_eq!(failure.to_string(), "file: line 3: the file has 3 numbers, but the cost matrix has 2 rows");
}

#[test]
fn numbers_that_label_the_rows_are_never_taken_for_costs() {
    let numbered = "worker,x,y\n1,5,6\n2,7,8";
    for file in [numbered, "ID,x\n9,5\n4,7", "#,x,y\n9,5,6\n4,7,8", "job,x\n2,1\n5,1\n6,1\n8,1\n11,1"] {
        refuses(assignment, file, 1, "--row-labels");
    }
    refuses(assignment, "who,x\n7,5\nb,6", 3, "--row-labels");
    reads(assignment, numbered, "--row-labels yes", "1 2 | x y | 5 6 7 8");
    reads(assignment, numbered, "--row-labels no", "1 2 | worker x y | 1 5 6 2 7 8");
    reads(assignment, "from,1,2\n1,0,6\n2,7,0", "", "1 2 | 1 2 | 0 6 7 0");
    reads(assignment, "id,101,102\n7,5,6\n9,7,8", "--header yes", "7 9 | 101 102 | 5 6 7 8");
    reads(assignment, "7,5,6\nb,7,8", "--row-labels yes", "7 b | 1 2 | 5 6 7 8");
    reads(assignment, "# costs\n,x\n#1,5\n#note\nb,7", "", "#1 b | x | 5 7");
    reads(flow, "plant,x,supply\n7,1,30\ndemand,30,", "--row-labels yes", "7 | x | 1 | 30 | 30");
}

#[test]
fn no_column_of_costs_is_dropped_and_no_margin_is_taken_for_costs() {
    for file in [",x,y\na,1,$2\nb,3,$4", "x,y\n$1,2\n$3,4", "x,y\n1,2%\n3,4%", "x,y\n1,2 km\n3,4 km"] {
        refuses(assignment, file, 2, "not a number");
    }
    refuses(assignment, ",x,y,Total\na,1,2,3\nb,3,4,7", 1, "totals");
    refuses(assignment, ",x,supply\na,1,2\ndemand,2,2", 3, "netstar flow");
}

#[test]
fn a_tableau_needs_both_its_margins() {
    refuses(flow, ",x,y,supply\na,4,6,30\nb,5,3,40", 3, "last row of demands");
    refuses(flow, ",x,y\na,4,6\ndemand,5,3", 3, "last column of supplies");
    refuses(flow, ",x,y,supply\ndemand,50,20,70\na,4,6,70", 3, "last row of demands");
    reads(flow, ",x,y,supply\na,1,2,70\nneed,50,20,70", "", "a | x y | 1 2 | 70 | 50 20");
}
