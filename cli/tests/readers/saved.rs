//! One sample of every format, saved in every way that editors and spreadsheets save it.

use super::text::{gzip, utf16};
use super::*;

/// A reader, a file with single spaces between its cells, and what it holds.
const SAMPLES: &[(Reader, &str, &str)] = &[
    (network, "c roads\np sp 3 2\na 1 2 1.5\na 2 3 7\n", "1 2 3 | 1>2:1.5 2>3:7"),
    (network, "from to length\n1 2 1.5\n2 3 inf\n", "1 2 3 | 1>2:1.5 2>3:inf"),
    (network, "1 2 1.5\n2 3 7\n", "1 2 3 | 1>2:1.5 2>3:7"),
    (
        network,
        "<NUMBER OF NODES> 2\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n~ from to length fftt\n1 2 9 1.5\n2 1 9 7\n",
        "1 2 | 1>2:1.5 2>1:7",
    ),
    (sources, "p aux sp ss 2\ns 3\ns 1\n", "[3, 1]"),
    (pairs, "p aux sp p2p 1\nq 3 1\n", "[(3, 1)]"),
    (coordinates, "p aux sp co 2\nv 2 -7 1.5\nv 1 3 4\n", "[3.0, -7.0] [4.0, 1.5]"),
    (assignment, "p asn 4 2\nn 3\nn 1\na 1 4 1.5\na 3 2 7\n", "1 3 | 2 4 | 1>4:1.5 3>2:7"),
    (assignment, "1.5 2.5 inf\n4 5 6.25\n", "1 2 | 1 2 3 | 1.5 2.5 inf 4 5 6.25"),
    (assignment, "2\n1 2.5 3\n4\n", "1 2 | 1 2 | 1 2.5 3 4"),
    (flow, "p min 2 1\nn 1 4\nn 2 -4\na 1 2 1 -1 1.5\n", "4 -4 | 1>2:1:inf:1.5"),
    (flow, "p pwl 2 2\na 1 2 0 4 1.5 inf 2\na 2 1 0 3 1\n", "0 0 | 1>2:0 2>1:0 | 1 3 4 | 4 inf 3 | 1.5 2 1"),
    (flow, "p gen 2 1\na 1 2 0 9 1 0.5\n", "0 0 | 1>2:0:9:1:0.5"),
    (flow, "1 2.5 30\n3 4 40\n50 20\n", "1 2 | 1 2 | 1 2.5 3 4 | 30 40 | 50 20"),
    (multiflow, "2\n1\n1\n1 2 1.5 9\n1 2 4\n", "2 | 1>2:9:1.5 | 1>2:4"),
    (multiflow, "p mcf 2 1 1\na 1 2 9 1.5\nn 1 2 4\nx 1 1 3 2\n", "2 | 1>2:9:1.5 | 1 | 1>2:4 | 1>1:3:2"),
];

fn each_line(text: &str, change: impl Fn(&str) -> String) -> String {
    text.lines().map(|line| change(line) + "\n").collect()
}

/// A spreadsheet fills every row out to the widest, and saves a blank row as separators alone.
fn through_a_spreadsheet(text: &str, separator: &str) -> String {
    let width = text.lines().map(|line| line.split(' ').count()).max().unwrap();
    let fill = |line: &str| line.replace(' ', separator) + &separator.repeat(width - line.split(' ').count());
    each_line(&format!("Title\n\n{text}\n"), fill)
}

#[test]
fn every_format_reads_alike_however_it_is_saved() {
    for &(reader, text, expected) in SAMPLES {
        let texts = [
            text.to_string(),
            text.replace('\n', "\r\n"),
            text.replace('\n', "\r"),
            text.replace('\n', "\n\n \n"),
            text.trim_end().to_string(),
            format!("\u{feff}{text}"),
            format!("{text}\x1a"),
            format!("Exported by the planning office\n{text}"),
            text.to_uppercase(),
            text.replace(' ', "\t"),
            text.replace(' ', "   "),
            text.replace(' ', ","),
            text.replace(' ', ", "),
            text.replace(' ', ";"),
            text.replace(' ', ";").replace('.', ","),
            text.replace(' ', "\t").replace('.', ","),
            each_line(text, |line| format!("  {line} ")),
            each_line(text, |line| format!("\"{}\"", line.replace(' ', "\",\""))),
            each_line(text, |line| format!("\"{}\"", line.replace('.', ",").replace(' ', "\",\""))),
            through_a_spreadsheet(text, ","),
            through_a_spreadsheet(text, "\t"),
            through_a_spreadsheet(text, ";").replace('.', ","),
        ];
        let marked = format!("\u{feff}{text}");
        let encoded = [&marked, text].map(|text| [utf16(text, u16::to_le_bytes), utf16(text, u16::to_be_bytes)]);
        for bytes in texts.map(String::into_bytes).into_iter().chain(encoded.concat()) {
            reads(reader, gzip(&bytes), "", expected);
            reads(reader, bytes, "", expected);
        }
    }
}

/// Formats with no count cannot know that whole rows are missing, so only those with one are tried.
#[test]
fn a_file_cut_between_any_two_cells_is_refused() {
    let has_counts = |text: &str| text.contains("p ") && !text.contains("mcf") || text.contains("NUMBER");
    for &(reader, text, _) in SAMPLES.iter().filter(|(_, text, _)| has_counts(text)) {
        for (end, _) in text.trim_end().match_indices([' ', '\n']) {
            let message = run(reader, &text[..end], "").expect_err(&text[..end]).to_string();
            assert!(message.starts_with("file: line "), "{message}");
        }
    }
}

#[test]
fn a_damaged_file_is_read_or_refused_but_never_panics() {
    const PIECES: &[&str] = &[
        "",
        " ",
        "\n",
        "\t",
        ",",
        ";",
        "\"",
        "\"\"",
        "#",
        "# ",
        "~",
        "é",
        "\u{a0}",
        "0",
        "1",
        "-1",
        "1.234",
        "1,234",
        "inf",
        "x",
        "from,to,length\n",
        "supply",
        "\n,\n",
        "\n;\n",
        "9223372036854775807",
        "<NUMBER OF LINKS> 0\n",
    ];
    let mut state = 1_u64;
    let mut below = |count: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % count
    };
    for case in 0..4_000 {
        let (reader, text, _) = SAMPLES[case % SAMPLES.len()];
        let mut letters: Vec<_> = text.replace(' ', [" ", ",", "\t", ";"][below(4)]).chars().collect();
        for _ in 0..=below(5) {
            let start = below(letters.len() + 1);
            let end = letters.len().min(start + [0, 1, 2, 8][below(4)]);
            letters.splice(start..end, PIECES[below(PIECES.len())].chars());
        }
        let text = String::from_iter(letters);
        let options = ["", "", "", "--header yes", "--header no"][below(5)];
        let outcome = std::panic::catch_unwind(|| run(reader, &text, options).err().map(|failure| failure.to_string()));
        let is_clear = outcome.is_ok_and(|refusal| refusal.is_none_or(|message| message.starts_with("file: ")));
        assert!(is_clear, "{text:?} {options}");
    }
}
