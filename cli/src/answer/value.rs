//! The values of an answer. Lists are computed as they are printed, so a large one is never copied.

use std::fmt::{self, Display};
use std::rc::Rc;

use netstar::Number;

use crate::nodes::Nodes;
use crate::numbers::{Entry, Numbers};

/// A JSON value, or a cell of a table.
#[derive(Clone)]
pub enum Value {
    /// `null` in JSON, and an empty cell.
    None,
    Integer(i128),
    /// An infinity is `null` in JSON and `inf` in a cell.
    Real(f64),
    Text(Rc<str>),
    /// In a cell, the items with spaces between them, and quotes around a name that has one.
    List(List),
    Object(Vec<(&'static str, Value)>),
}

impl Value {
    /// A solver's number; `T::INF` is infinity.
    pub fn number<T: Number>(value: T) -> Self {
        match (T::IS_FLOAT, size_of::<T>()) {
            _ if value == T::INF => Self::Real(f64::INFINITY),
            // An f32 keeps its own digits, not those of the f64 that carries it.
            (true, 4) => Self::Real(value.to_string().parse().unwrap_or(value.to_f64())),
            (true, _) => Self::Real(value.to_f64()),
            (false, _) => Self::Integer(value.to_i128()),
        }
    }

    /// A node as the file names it; 0 is none.
    pub fn node(nodes: &Nodes, node: i32) -> Self {
        match nodes {
            _ if node == 0 => Self::None,
            Nodes::Counted(_) => Self::Integer(node.into()),
            Nodes::Numbered(numbers) => Self::Integer(numbers[node as usize - 1].into()),
            Nodes::Named(names) => Self::Text(names[node as usize - 1].clone()),
        }
    }

    /// A number that counts from 1, such as an arc's; 0 is none.
    pub fn index(index: i32) -> Self {
        if index == 0 { Self::None } else { Self::Integer(index.into()) }
    }

    /// How many of the distances are finite, and their sum, which is exact for integers.
    pub fn reached_and_sum<T: Number>(distances: &[T]) -> (usize, Self) {
        let finite = || distances.iter().filter(|&&distance| distance < T::INF);
        let sum = if T::IS_FLOAT {
            Self::Real(finite().fold(0.0, |sum, distance| sum + distance.to_f64()))
        } else {
            Self::Integer(finite().map(|distance| distance.to_i128()).sum())
        };
        (finite().count(), sum)
    }
}

impl From<usize> for Value {
    fn from(count: usize) -> Self {
        Self::Integer(count as i128)
    }
}

impl From<f64> for Value {
    fn from(value: f64) -> Self {
        Self::Real(value)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<Entry> for Value {
    fn from(entry: Entry) -> Self {
        match entry {
            Entry::Integer(value) => Self::Integer(value.into()),
            Entry::Real(value) => Self::Real(value),
        }
    }
}

impl From<List> for Value {
    fn from(list: List) -> Self {
        Self::List(list)
    }
}

/// Every digit of a number. The alternate form, `{:#}`, rounds to twelve for people.
impl Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let spaced = |out: &mut fmt::Formatter<'_>, items: &mut dyn Iterator<Item = Self>| {
            items.enumerate().try_for_each(|(place, item)| {
                out.write_str(if place == 0 { "" } else { " " })?;
                match item {
                    Self::Text(name) if name.contains(|letter: char| letter.is_whitespace() || letter == '"') => {
                        write!(out, "\"{}\"", name.replace('"', "\"\""))
                    }
                    _ => item.fmt(out),
                }
            })
        };
        match self {
            Self::None => Ok(()),
            Self::Integer(value) => write!(out, "{value}"),
            &Self::Real(exact) => {
                // Adding zero turns -0 into 0.
                let value =
                    0.0 + if out.alternate() { format!("{exact:.11e}").parse().unwrap_or(exact) } else { exact };
                if value.fract() == 0.0 && value.abs() < 1e16 {
                    write!(out, "{value}")
                } else {
                    write!(out, "{value:?}")
                }
            }
            Self::Text(text) => out.write_str(text),
            Self::List(list) => spaced(out, &mut list.iter()),
            Self::Object(fields) => spaced(out, &mut fields.iter().map(|(_, value)| value.clone())),
        }
    }
}

/// A JSON array, or a column or row of a table. Cloning is cheap.
#[derive(Clone)]
pub struct List {
    count: usize,
    item: Rc<dyn Fn(usize) -> Value>,
}

impl List {
    /// `item` is given positions from 0.
    pub fn new(count: usize, item: impl Fn(usize) -> Value + 'static) -> Self {
        Self { count, item: Rc::new(item) }
    }

    /// See [`Value::number`].
    pub fn numbers<T: Number>(values: Vec<T>) -> Self {
        Self::new(values.len(), move |position| Value::number(values[position]))
    }

    /// A column of the problem file.
    pub fn entries(numbers: &Numbers) -> Self {
        let numbers = numbers.clone();
        Self::new(numbers.count(), move |position| numbers.get(position).into())
    }

    /// See [`Value::node`].
    pub fn nodes(nodes: &Nodes, list: Vec<i32>) -> Self {
        let nodes = nodes.clone();
        Self::new(list.len(), move |position| Value::node(&nodes, list[position]))
    }

    /// Every node, in order.
    pub fn all_nodes(nodes: &Nodes) -> Self {
        let nodes = nodes.clone();
        Self::new(nodes.count(), move |position| Value::node(&nodes, position as i32 + 1))
    }

    /// See [`Value::index`].
    pub fn indices(list: Vec<i32>) -> Self {
        Self::new(list.len(), move |position| Value::index(list[position]))
    }

    /// 1 to `count`.
    pub fn counting(count: usize) -> Self {
        Self::new(count, |position| (position + 1).into())
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn get(&self, position: usize) -> Value {
        (self.item)(position)
    }

    pub fn iter(&self) -> impl Iterator<Item = Value> {
        (0..self.count).map(|position| self.get(position))
    }
}

impl FromIterator<Value> for List {
    fn from_iter<I: IntoIterator<Item = Value>>(values: I) -> Self {
        let values: Vec<_> = values.into_iter().collect();
        Self::new(values.len(), move |position| values[position].clone())
    }
}
