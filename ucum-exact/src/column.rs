//! One column of a table as a table of its own, so that firmware links only the columns that it uses.

/// Strings side by side. Each costs two bytes beside its own, where a `&str` would cost eight.
#[derive(Debug)]
pub struct Strings {
    pub text: &'static str,
    /// Where each one starts, and then where the last ends.
    pub starts: &'static [u16],
}

impl Strings {
    #[inline]
    pub const fn get(&self, index: usize) -> &'static str {
        let (start, end) = (self.starts[index] as usize, self.starts[index + 1] as usize);
        self.text.split_at(end).0.split_at(start).1
    }
}

pub const fn starts<const N: usize>(strings: &[&str]) -> [u16; N] {
    let (mut starts, mut i) = ([0; N], 1);
    while i < N {
        (starts[i], i) = (starts[i - 1] + strings[i - 1].len() as u16, i + 1);
    }
    starts
}

/// The [`Strings`] of some literals.
#[macro_export]
macro_rules! strings {
    ($($text:literal)*) => {{
        const ALL: &[&str] = &[$($text),*];
        let starts = &const { $crate::column::starts::<{ ALL.len() + 1 }>(ALL) };
        $crate::column::Strings { text: concat!($($text),*), starts }
    }};
}

/// An array with one value for each row of a table.
macro_rules! column {
    ($table:ident, |$row:ident| $value:expr) => {{
        let $row = &$table[0];
        let (mut column, mut i) = ([$value; $table.len()], 0);
        while i < $table.len() {
            let $row = &$table[i];
            (column[i], i) = ($value, i + 1);
        }
        column
    }};
}
