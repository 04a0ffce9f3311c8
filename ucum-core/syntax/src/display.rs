//! Makes a closure printable, as `core::fmt::from_fn` does from Rust 1.93.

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
