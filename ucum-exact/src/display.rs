//! Makes a closure printable, as `core::fmt::from_fn` does from Rust 1.93, and prints to a closure.

use crate::scan::Scan;
use core::fmt::{self, Debug, Display, Formatter};

pub struct Printer<F>(F);

#[inline]
pub const fn printer<F: Fn(&mut Formatter<'_>) -> fmt::Result>(write: F) -> Printer<F> {
    Printer(write)
}

impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Display for Printer<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        (self.0)(f)
    }
}

impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Debug for Printer<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        (self.0)(f)
    }
}

/// Hands the text of `value` to `take`, piece by piece. An `fmt::Write` for each use would be compiled anew.
pub fn each_piece(value: &dyn Display, take: &mut dyn FnMut(&str) -> fmt::Result) -> fmt::Result {
    struct Pieces<'a>(&'a mut dyn FnMut(&str) -> fmt::Result);
    impl fmt::Write for Pieces<'_> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            (self.0)(text)
        }
    }
    fmt::write(&mut Pieces(take), format_args!("{value}"))
}

/// The same, character by character.
pub fn each_character(
    value: &dyn Display,
    take: &mut dyn FnMut(char, &str) -> fmt::Result,
) -> fmt::Result {
    each_piece(value, &mut |mut rest| {
        while let Some(c) = rest.first() {
            take(c, rest.before(c.len_utf8()))?;
            rest = rest.after(c.len_utf8());
        }
        Ok(())
    })
}
