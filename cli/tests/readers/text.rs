//! Encodings and gzip.

use std::io::Write;

use super::*;

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

pub fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
fn names_survive_their_encoding() {
    let expected = "Zürich Genève | Zürich>Genève:3";
    reads(network, "Zürich,Genève,3", "", expected);
    reads(network, b"Z\xfcrich,Gen\xe8ve,3", "", expected);
    reads(network, utf16("Zürich,Genève,3", u16::to_le_bytes), "", expected);
    reads(network, b"Z\x9frich,Gen\x8fve,3", "--encoding macintosh", expected);
    reads(network, b"Z\xc3\xbcrich,Gen\xe8ve,3", "", expected);
    reads(network, "Zu\u{308}rich,Zürich,3", "", "Zu\u{308}rich | Zu\u{308}rich>Zu\u{308}rich:3");
    reads(network, b"Z\xfcrich,Bern,3\nBern,Z\xc3\xbcrich,4", "", "Zürich Bern | Zürich>Bern:3 Bern>Zürich:4");
}

#[test]
fn what_is_not_text_is_refused() {
    refuses(network, "", 1, "empty");
    refuses(network, b"PK\x03\x04\x14\0\0\0\x08\0\xa7\x93\x9c\xf1\x80\x81\x82\x83", 1, "no text file");
    refuses(network, &utf16("\u{feff}1,2,3\n2,3,4", u16::to_le_bytes)[..19], 2, "cut off");
}

#[test]
fn a_gzip_must_be_whole_and_within_its_limit() {
    let packed = gzip(b"p sp 2 1\na 1 2 5\n");
    refuses(network, &packed[..packed.len() - 4], 3, "cut off or damaged");
    reads(network, [gzip(b"p sp 2 1\n"), gzip(b"a 1 2 5\n")].concat(), "", "1 2 | 1>2:5");
    reads(network, &packed, "--max-bytes 17", "1 2 | 1>2:5");
    assert!(run(network, &packed, "--max-bytes 16").unwrap_err().to_string().contains("--max-bytes"));
}

#[test]
fn a_gzip_bomb_is_refused_by_default() {
    let bomb = gzip(&[b' '; 1 << 20]).repeat(300);
    let message = run(network, bomb, "").unwrap_err().to_string();
    assert!(message.contains("swells past the limit of 268435456 bytes"), "{message}");
}
