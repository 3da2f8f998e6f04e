//! From a file's bytes to text: gzip, encodings and line ends are dealt with here and nowhere else.

use std::fmt::Display;
use std::io::{self, Read};
use std::path::Path;
use std::rc::Rc;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use flate2::bufread::MultiGzDecoder;

use super::decimal::Mark;
use super::records::Separator;
use crate::failure::{Failure, Places, Result, quoted};

/// A gzip may swell to this many bytes, or by [`MOST_SWELLING`], whichever is more.
const ALWAYS_UNPACKED: u64 = 256 << 20;
/// Problem files shrink to between a third and a tenth; a bomb shrinks to a thousandth.
const MOST_SWELLING: u64 = 50;
/// A header may promise this many nodes, or one for each byte of its file, whichever is more.
const ALWAYS_ALLOWED_NODES: u64 = 10_000_000;
/// The entries of a table that take about as much memory as one node.
const ENTRIES_PER_NODE: u64 = 5;

/// What settles an ambiguous file, and the limits on a file's size.
#[derive(clap::Args, Clone, Debug, Default)]
pub struct ReadOptions {
    /// What stands between the cells of a table [default: detected]
    #[arg(long, value_name = "S", help_heading = "Reading")]
    pub(super) separator: Option<Separator>,
    /// The decimal mark [default: detected]
    #[arg(long, value_name = "MARK", help_heading = "Reading")]
    pub(super) decimal: Option<Mark>,
    /// Whether a table's first row names its columns [default: detected]
    #[arg(long, value_name = "yes|no", value_parser = clap::builder::BoolishValueParser::new(), help_heading = "Reading")]
    #[arg(hide_possible_values = true)]
    pub(super) header: Option<bool>,
    /// The text's encoding, such as shift_jis [default: UTF-8 or UTF-16 if it is that, else Windows-1252]
    #[arg(long, value_name = "NAME", value_parser = encoding_named, help_heading = "Reading")]
    encoding: Option<&'static Encoding>,
    /// The most nodes that a header may promise [default: 10 million, or one for each byte of the file]
    #[arg(long, value_name = "N", help_heading = "Reading")]
    max_nodes: Option<u64>,
    /// The most bytes that a gzip may swell to [default: 256 MiB, or 50 times its size]
    #[arg(long, value_name = "N", help_heading = "Reading")]
    max_bytes: Option<u64>,
}

/// What settles an ambiguous cost matrix.
#[derive(clap::Args, Clone, Debug, Default)]
pub struct MatrixOptions {
    /// Whether a cost matrix's first column labels its rows [default: detected]
    #[arg(long, value_name = "yes|no", value_parser = clap::builder::BoolishValueParser::new(), help_heading = "Reading")]
    #[arg(hide_possible_values = true)]
    row_labels: Option<bool>,
}

fn encoding_named(label: &str) -> std::result::Result<&'static Encoding, &'static str> {
    let known = Encoding::for_label_no_replacement(label.replace("latin-", "latin").as_bytes());
    known.ok_or("no encoding has this name")
}

/// A file's text, in which every line ends with a line feed alone.
#[derive(Debug)]
pub struct Input {
    pub(super) name: Rc<str>,
    pub(super) text: String,
    pub(super) options: ReadOptions,
    pub(super) row_labels: Option<bool>,
}

impl Input {
    /// Reads the file at `path`, or standard input for `-`.
    pub fn open(path: &Path, options: &ReadOptions) -> Result<Self> {
        let mut piped = Vec::new();
        let (name, bytes) = match path.to_str() {
            Some("-") => ("standard input".into(), io::stdin().read_to_end(&mut piped).map(|_| piped)),
            _ => (path.to_string_lossy(), std::fs::read(path)),
        };
        let bytes = bytes.map_err(|error| Failure::in_file(&name, format_args!("cannot be read: {error}")))?;
        Self::from_bytes(&name, bytes, options)
    }

    /// Takes a file's content. `name` stands in messages.
    pub fn from_bytes(name: &str, mut bytes: Vec<u8>, options: &ReadOptions) -> Result<Self> {
        if bytes.starts_with(&[0x1f, 0x8b]) {
            bytes = unpack(name, &bytes, options.max_bytes)?;
        }
        let mut text = decode(name, bytes, options.encoding)?;
        let is_plain = memchr::memchr2(b'\r', 0, text.as_bytes()).is_none();
        if !is_plain {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
        // DOS programs end a file with Ctrl-Z.
        text.truncate(text.trim_end_matches('\x1a').len());
        if !text.ends_with('\n') {
            text.push('\n');
        }
        let input = Self { name: name.into(), text, options: options.clone(), row_labels: None };
        if !is_plain && let Some(place) = input.text.find('\0') {
            let cause = "a NUL byte: this is no text file; save it as CSV or plain text, or give its --encoding";
            return Err(input.fail_at(line_at(&input.text.as_bytes()[..place]), cause));
        }
        if input.text.trim_start().is_empty() { Err(input.fail_at(1, "the file is empty")) } else { Ok(input) }
    }

    /// The same text, for a command that may find a cost matrix in it.
    pub fn with_matrix_options(self, options: &MatrixOptions) -> Self {
        Self { row_labels: options.row_labels, ..self }
    }

    pub(super) fn fail(&self, cause: impl Display) -> Failure {
        Failure::in_file(&self.name, cause)
    }

    pub(super) fn fail_at(&self, line: u32, cause: impl Display) -> Failure {
        Failure::at_line(&self.name, line, cause)
    }

    pub(super) fn places(&self, lines: Vec<u32>) -> Places {
        Places::new(&self.name, lines)
    }

    /// Reads a count of lines that the header on `line` promises.
    pub(super) fn count(&self, line: u32, text: &str, things: &str) -> Result<usize> {
        let most = netstar::Base::MAX_COUNT - 1;
        match text.parse() {
            Ok(count) if count <= most => Ok(count),
            _ if !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit()) => {
                Err(self.fail_at(line, format_args!("the header promises {text} {things}, but the limit is {most}")))
            }
            _ => Err(self.fail_at(line, format_args!("the number of {things} is {}, which is no count", quoted(text)))),
        }
    }

    /// Reads a count of things that take memory even if the file says no more of them.
    pub(super) fn node_count(&self, line: u32, text: &str, things: &str) -> Result<usize> {
        let count = self.count(line, text, things)?;
        let limit = self.node_limit();
        if count as u64 <= limit {
            return Ok(count);
        }
        let cause = format!("the header promises {count} {things}, but the limit is {limit}; --max-nodes raises it");
        Err(self.fail_at(line, cause))
    }

    /// Refuses a header whose table of commodities by nodes is out of all proportion to its file.
    pub(super) fn expect_table(&self, line: u32, commodities: usize, nodes: usize) -> Result<()> {
        let (entries, limit) = (commodities as u64 * nodes as u64, self.node_limit().saturating_mul(ENTRIES_PER_NODE));
        if entries <= limit {
            return Ok(());
        }
        let cause = format!(
            "{commodities} commodities at {nodes} nodes have {entries} supplies, but the limit is {limit}; \
             --max-nodes {} allows them",
            entries.div_ceil(ENTRIES_PER_NODE)
        );
        Err(self.fail_at(line, cause))
    }

    fn node_limit(&self) -> u64 {
        self.options.max_nodes.unwrap_or(ALWAYS_ALLOWED_NODES.max(self.text.len() as u64))
    }

    /// Room for the promised lines, but for no more than the file can hold.
    pub(super) fn capacity(&self, promised: usize) -> usize {
        promised.min(self.text.len() / "a 1 2 3\n".len())
    }
}

/// The line that follows these bytes.
fn line_at(before: &[u8]) -> u32 {
    before.iter().filter(|&&byte| byte == b'\n').count() as u32 + 1
}

fn unpack(name: &str, packed: &[u8], limit: Option<u64>) -> Result<Vec<u8>> {
    /// Beyond this, the size is measured before anything more is stored.
    const ON_TRUST: u64 = 32 << 20;
    let limit = limit.unwrap_or(ALWAYS_UNPACKED.max(packed.len() as u64 * MOST_SWELLING));
    let stream = || MultiGzDecoder::new(packed).take(limit.saturating_add(1));
    let damaged = |error| format!("the gzip data is cut off or damaged ({error})");

    let (mut bytes, mut rest) = (Vec::new(), stream());
    let start = rest.by_ref().take(ON_TRUST).read_to_end(&mut bytes);
    let start = start.map_err(|error| Failure::at_line(name, line_at(&bytes), damaged(error)))?;
    let beyond = io::copy(&mut rest, &mut io::sink()).map_err(|error| Failure::in_file(name, damaged(error)))?;
    let size = start as u64 + beyond;
    if size > limit {
        let cause = format!("the gzip swells past the limit of {limit} bytes; --max-bytes raises it");
        return Err(Failure::in_file(name, cause));
    }
    if beyond > 0 {
        bytes = crate::memory::filled(usize::try_from(size).unwrap_or(usize::MAX), 0)?;
        stream().read_exact(&mut bytes).map_err(|error| Failure::in_file(name, damaged(error)))?;
    }
    Ok(bytes)
}

fn decode(name: &str, mut bytes: Vec<u8>, given: Option<&'static Encoding>) -> Result<String> {
    let marked = Encoding::for_bom(&bytes).map(|(encoding, mark)| {
        bytes.drain(..mark);
        encoding
    });
    let encoding = match marked.or(given).or_else(|| unmarked_utf16(&bytes)) {
        Some(encoding) => encoding,
        None => match String::from_utf8(bytes) {
            Ok(text) => return Ok(text),
            Err(error) => return Ok(decode_mixed(name, error.as_bytes())),
        },
    };
    let (text, has_errors) = encoding.decode_without_bom_handling(&bytes);
    if !has_errors {
        return Ok(text.into_owned());
    }
    let line = line_at(&text.as_bytes()[..text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0)]);
    let cause = format!("the text is not valid {}: the file is cut off, or has another --encoding", encoding.name());
    Err(Failure::at_line(name, line, cause))
}

/// Windows-1252, which includes Latin-1. Any UTF-8 that was pasted in is read as UTF-8, so that one
/// name does not become two nodes.
fn decode_mixed(name: &str, bytes: &[u8]) -> String {
    // Western names seldom have three accented letters in a row; those of other scripts nearly always do.
    if let Some(place) =
        bytes.windows(3).position(|run| run.iter().all(|byte| !byte.is_ascii()) && str::from_utf8(run).is_err())
    {
        let cause = "warning: the text is not UTF-8 and is read as Windows-1252; if names are garbled, give --encoding";
        crate::warn(Failure::at_line(name, line_at(&bytes[..place]), cause));
    }
    let pieces =
        bytes.utf8_chunks().map(|chunk| (chunk.valid(), WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0));
    pieces.flat_map(|(valid, legacy)| [valid.into(), legacy]).collect()
}

/// Digits and separators in UTF-16 have a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = || bytes.chunks_exact(2).take(256);
    let are_high =
        |side: usize| units().filter(|unit| unit[side] == 0 && unit[1 - side] != 0).count() * 3 > units().count();
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|&(side, _)| are_high(side)).map(|(_, encoding)| encoding)
}
