//! Bad input or usage, told by file, line and cause.

use std::fmt::{self, Display};
use std::io;
use std::rc::Rc;

use netstar::{Error, Fault};

/// The result of anything that bad input can stop.
pub type Result<T> = std::result::Result<T, Failure>;

/// Why a command gives no answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Failure {
    /// A message for standard error. The exit status is 2.
    Refused(String),
    /// The reader of our output has gone, which is no error.
    ClosedPipe,
}

impl Failure {
    /// A fault of the command line.
    pub fn new(cause: impl Display) -> Self {
        Self::Refused(cause.to_string())
    }

    /// A fault of a whole file.
    pub fn in_file(file: impl Display, cause: impl Display) -> Self {
        Self::new(format_args!("{file}: {cause}"))
    }

    /// A fault of one line, counted from 1.
    pub fn at_line(file: impl Display, line: u32, cause: impl Display) -> Self {
        Self::new(format_args!("{file}: line {line}: {cause}"))
    }

    /// A failed write to `file`.
    pub fn writing(file: impl Display, error: &io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::in_file(file, format_args!("cannot be written: {error}")),
        }
    }

    /// The kernel's refusal in the file's terms. `arguments` gives, for each array by its name in the
    /// C header, where its elements came from; the arrays are taken to count from 1.
    pub fn blame(error: Error, arguments: &[(&str, &Places)]) -> Self {
        let places = arguments.iter().find(|(name, _)| *name == error.argument());
        match (places, error.element()) {
            (Some((_, places)), Some(element @ 1..)) => {
                let column = error.column().map_or(0, |column| (column as usize).saturating_sub(1));
                places.blame((element as usize - 1) * places.width + column, error)
            }
            _ => error.into(),
        }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error.fault() {
            Fault::UnknownMethod => Self::new(format_args!("--method: {}", error.fault())),
            Fault::NeedsIntegers => Self::new(format_args!("--method: {}; leave it out for fractions", error.fault())),
            _ => Self::new(error),
        }
    }
}

impl Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Refused(message) => out.write_str(message),
            Self::ClosedPipe => out.write_str("the output pipe is closed"),
        }
    }
}

impl std::error::Error for Failure {}

/// The line that each element of an array was read from. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Places {
    file: Rc<str>,
    /// 0 where the file does not give the element.
    lines: Rc<Vec<u32>>,
    /// The elements in a row, if the array is a matrix stored by rows; otherwise 1.
    width: usize,
}

impl Places {
    pub(crate) fn new(file: &Rc<str>, lines: Vec<u32>) -> Self {
        Self { file: file.clone(), lines: Rc::new(lines), width: 1 }
    }

    pub(crate) fn in_rows_of(self, width: usize) -> Self {
        Self { width, ..self }
    }

    /// The file's name.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The places of the elements at these positions, for an array that was put in another order.
    pub fn select(&self, positions: impl IntoIterator<Item = usize>) -> Self {
        Self::new(&self.file, positions.into_iter().map(|position| self.lines[position]).collect())
    }

    /// Blames the line of the element at `position`, counted from 0.
    pub fn fail(&self, position: usize, cause: impl Display) -> Failure {
        match self.lines.get(position) {
            Some(&line @ 1..) => Failure::at_line(&self.file, line, cause),
            _ => Failure::in_file(&self.file, cause),
        }
    }

    /// The kernel's sentence about the element at `position`, with the line in place of the subscript.
    pub fn blame(&self, position: usize, error: Error) -> Failure {
        let sentence = sentence(error);
        match (sentence.split_once('['), sentence.split_once(']'), error.column()) {
            (Some((before, _)), Some((_, after)), None) => self.fail(position, format_args!("{before}{after}")),
            _ => self.fail(position, sentence),
        }
    }
}

/// The kernel's sentence, with an infinity as the file spells it and not as an integer type's maximum.
pub(crate) fn sentence(error: Error) -> String {
    let spelled = |sentence: String, most: i64| sentence.replace(&format!(" is {most},"), " is inf,");
    match error.fault() {
        Fault::NotFinite => [i32::MAX.into(), i64::MAX].into_iter().fold(error.to_string(), spelled),
        _ => error.to_string(),
    }
}

/// A user's text in a message: in quotes, and cut short if it is long.
pub fn quoted(text: &str) -> String {
    const MOST_CHARACTERS: usize = 60;
    match text.char_indices().nth(MOST_CHARACTERS) {
        Some((end, _)) => format!("\"{}...\"", &text[..end]),
        None => format!("\"{text}\""),
    }
}
