//! Text of bounded length, for code that has no allocator.

use crate::display::each_piece;
use core::fmt;

/// A string of at most `N` bytes. A write that does not fit fails and changes nothing.
#[derive(Clone, Copy)]
pub struct Buffer<const N: usize> {
    len: u16,
    bytes: [u8; N],
}

impl<const N: usize> Buffer<N> {
    #[inline]
    pub const fn new() -> Self {
        Self { len: 0, bytes: [0; N] }
    }

    /// A copy of `text`, if it fits.
    #[inline]
    pub fn copy_of(text: &str) -> Option<Self> {
        let mut buffer = Self::new();
        buffer.bytes.get_mut(..text.len())?.copy_from_slice(text.as_bytes());
        buffer.len = text.len() as u16;
        Some(buffer)
    }

    /// The text of `value`, if it fits.
    #[inline]
    pub fn format(value: impl fmt::Display) -> Option<Self> {
        let mut buffer = Self::new();
        append(&mut buffer.bytes, &mut buffer.len, &value).ok()?;
        Some(buffer)
    }

    #[inline]
    #[expect(clippy::len_without_is_empty, reason = "it stands in for `String::len`")]
    pub fn len(&self) -> usize {
        self.len.into()
    }

    /// Keeps the first `length` bytes, which must end a character.
    pub fn truncate(&mut self, length: usize) {
        self.len = self.len.min(length as u16);
    }

    #[inline]
    pub fn as_str(&self) -> &str {
        // Only whole strings are ever written, so the bytes are valid.
        core::str::from_utf8(&self.bytes[..usize::from(self.len)]).unwrap_or_default()
    }
}

impl<const N: usize> Default for Buffer<N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const N: usize> fmt::Write for Buffer<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        push(&mut self.bytes, &mut self.len, text)
    }
}

fn push(bytes: &mut [u8], len: &mut u16, text: &str) -> fmt::Result {
    let start = usize::from(*len);
    bytes.get_mut(start..start + text.len()).ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
    *len += text.len() as u16;
    Ok(())
}

fn append(bytes: &mut [u8], len: &mut u16, value: &dyn fmt::Display) -> fmt::Result {
    each_piece(value, &mut |text| push(bytes, len, text))
}

impl<const N: usize> fmt::Display for Buffer<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl<const N: usize> PartialEq for Buffer<N> {
    fn eq(&self, other: &Self) -> bool {
        self.as_str() == other.as_str()
    }
}

impl<const N: usize> Eq for Buffer<N> {}
