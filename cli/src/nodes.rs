//! Nodes as the file names them. Inside the command a node is always an index from 1.

use std::borrow::Cow;
use std::rc::Rc;

use unicode_normalization::UnicodeNormalization;

use crate::failure::{Failure, Result, quoted};

/// The labels of a problem's nodes, or of a matrix's rows or columns. Cloning is cheap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Nodes {
    /// This many, numbered from 1.
    Counted(usize),
    /// Any other numbers, ascending.
    Numbered(Rc<[i64]>),
    /// Names, in the order in which the file first gives them.
    Named(Rc<[Rc<str>]>),
}

impl Nodes {
    /// From ascending, distinct numbers.
    pub(crate) fn numbered(numbers: Vec<i64>) -> Self {
        let from_one = numbers.iter().copied().eq(1..=numbers.len() as i64);
        if from_one { Self::Counted(numbers.len()) } else { Self::Numbered(numbers.into()) }
    }

    /// How many there are.
    pub fn count(&self) -> usize {
        match self {
            Self::Counted(count) => *count,
            Self::Numbered(numbers) => numbers.len(),
            Self::Named(names) => names.len(),
        }
    }

    /// The label of `node`, which counts from 1.
    pub fn label(&self, node: i32) -> String {
        match self {
            Self::Counted(_) => node.to_string(),
            Self::Numbered(numbers) => numbers[node as usize - 1].to_string(),
            Self::Named(names) => names[node as usize - 1].to_string(),
        }
    }

    /// The node with this label.
    pub fn find(&self, label: &str) -> Option<i32> {
        let label = label.trim();
        let position = match self {
            Self::Counted(count) => label.parse::<usize>().ok()?.checked_sub(1).filter(|position| position < count),
            Self::Numbered(numbers) => numbers.binary_search(&label.parse().ok()?).ok(),
            Self::Named(names) => {
                let label = composed(label);
                names.iter().position(|name| composed(name) == label)
            }
        };
        position.map(|position| position as i32 + 1)
    }

    /// The node that an option such as `--from` names.
    pub fn named_by(&self, option: &str, label: &str) -> Result<i32> {
        self.find(label).ok_or_else(|| Failure::new(format_args!("{option}: {}", self.missing(label))))
    }

    /// The nodes that a repeated option names. A value that is no node's name is a list with commas.
    pub fn all_named_by(&self, option: &str, values: &[String]) -> Result<Vec<i32>> {
        let labels = values.iter().flat_map(|value| {
            let is_list = self.find(value).is_none() && value.split(',').any(|label| self.find(label).is_some());
            value.split(move |letter| is_list && letter == ',')
        });
        labels.map(|label| self.named_by(option, label)).collect()
    }

    /// A path for people, with its middle left out if it is long.
    pub fn trail(&self, path: &[i32]) -> String {
        const SHOWN_AT_EACH_END: usize = 6;
        let join = |part: &[i32]| part.iter().map(|&node| self.label(node)).collect::<Vec<_>>().join(" > ");
        match path.len().saturating_sub(2 * SHOWN_AT_EACH_END) {
            0 | 1 => join(path),
            hidden => {
                let (start, end) = (&path[..SHOWN_AT_EACH_END], &path[SHOWN_AT_EACH_END + hidden..]);
                format!("{} > ({hidden} more) > {}", join(start), join(end))
            }
        }
    }

    /// The two nodes of `P,Q`. Names may hold commas themselves, so each comma is tried.
    pub fn pair_named_by(&self, option: &str, labels: &str) -> Result<(i32, i32)> {
        let splits = || labels.match_indices(',').map(|(comma, _)| (&labels[..comma], &labels[comma + 1..]));
        let pairs: Vec<_> = splits().filter_map(|(tail, head)| self.find(tail).zip(self.find(head))).collect();
        let cause = match (&pairs[..], splits().find(|(tail, _)| self.find(tail).is_some()), splits().next()) {
            (&[pair], ..) => return Ok(pair),
            ([_, _, ..], ..) => format!("{} can be split into two nodes in several ways", quoted(labels)),
            (_, Some((_, unknown)), _) | (_, _, Some((unknown, _))) => self.missing(unknown),
            _ => format!("{} must be two nodes with a comma between them", quoted(labels)),
        };
        Err(Failure::new(format_args!("{option}: {cause}")))
    }

    /// Says that no node has this label, and what the labels are like.
    pub(crate) fn missing(&self, label: &str) -> String {
        let hint = match self {
            _ if self.count() == 0 => "the network has no nodes".to_string(),
            Self::Counted(count) => format!("the network has nodes 1 to {count}"),
            Self::Numbered(numbers) => {
                format!(
                    "the network has {} nodes between {} and {}",
                    numbers.len(),
                    numbers[0],
                    numbers[numbers.len() - 1]
                )
            }
            Self::Named(names) => {
                let wanted = label.trim().to_lowercase();
                match names.iter().find(|name| name.to_lowercase().contains(&wanted)) {
                    Some(similar) => format!("did you mean {}?", quoted(similar)),
                    None if label.is_ascii() => format!("the network has names such as {}", quoted(&names[0])),
                    None => {
                        let name = names.iter().find(|name| !name.is_ascii()).unwrap_or(&names[0]);
                        format!("the network has names such as {}; if they are garbled, give --encoding", quoted(name))
                    }
                }
            }
        };
        format!("there is no node {}; {hint}", quoted(label))
    }
}

/// The form in which names are compared: a letter and its accent as one character, however they were typed.
pub(crate) fn composed(name: &str) -> Cow<'_, str> {
    if name.is_ascii() { name.into() } else { name.nfc().collect() }
}
