//! Many short rows of bytes, stored flat.

use std::fmt;

use serde::de::{self, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// Non-empty rows of one length. In JSON it is a list of lists of numbers up to 255.
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Table {
    /// Zero exactly when there are no rows.
    width: usize,
    cells: Vec<u8>,
}

impl Table {
    /// # Panics
    /// If the row is empty, or not as long as the earlier ones.
    pub fn push(&mut self, row: &[u8]) {
        assert!(self.accepts(row), "the rows of a table have one positive length");
        self.width = row.len();
        self.cells.extend_from_slice(row);
    }

    fn accepts(&self, row: &[u8]) -> bool {
        !row.is_empty() && (self.is_empty() || row.len() == self.width)
    }

    pub fn len(&self) -> usize {
        self.rows().len()
    }

    pub fn is_empty(&self) -> bool {
        self.cells.is_empty()
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn row(&self, index: usize) -> &[u8] {
        &self.cells[index * self.width..][..self.width]
    }

    pub fn rows(&self) -> std::slice::ChunksExact<'_, u8> {
        self.cells.chunks_exact(self.width.max(1))
    }

    /// Every entry, row after row.
    pub fn cells(&self) -> &[u8] {
        &self.cells
    }
}

impl<Row: AsRef<[u8]>> FromIterator<Row> for Table {
    fn from_iter<Rows: IntoIterator<Item = Row>>(rows: Rows) -> Self {
        let mut table = Self::default();
        rows.into_iter().for_each(|row| table.push(row.as_ref()));
        table
    }
}

impl Serialize for Table {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.rows())
    }
}

impl<'de> Deserialize<'de> for Table {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Rows)
    }
}

struct Rows;

impl<'de> Visitor<'de> for Rows {
    type Value = Table;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of rows")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut rows: A) -> Result<Table, A::Error> {
        let mut table = Table::default();
        while let Some(row) = rows.next_element::<Vec<u8>>()? {
            if !table.accepts(&row) {
                return Err(de::Error::custom(format!("row {} is empty or not as long as row 0", table.len())));
            }
            table.push(&row);
        }
        table.cells.shrink_to_fit();
        Ok(table)
    }
}
