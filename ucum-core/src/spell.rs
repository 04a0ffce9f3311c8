//! Text that is put together at build time, so that a program holds only the finished string.
//!
//! These functions run only in constants. They are `#[inline]` so that no machine code is made for them.

use core::fmt;
use core::marker::PhantomData;

const ROOM: usize = 16 * 1024;

pub struct Text {
    bytes: [u8; ROOM],
    length: usize,
}

impl Text {
    #[inline]
    pub const fn of(parts: &[&str]) -> Self {
        let mut text = Self { bytes: [0; ROOM], length: 0 };
        text.push_all(parts);
        text
    }

    #[inline]
    pub const fn push_all(&mut self, mut pieces: &[&str]) {
        while let [first, rest @ ..] = pieces {
            self.push(first);
            pieces = rest;
        }
    }

    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.length == 0
    }

    #[inline]
    pub const fn push(&mut self, piece: &str) {
        assert!(self.length + piece.len() <= ROOM, "this unit's code is too long to be written");
        self.bytes
            .split_at_mut(self.length)
            .1
            .split_at_mut(piece.len())
            .0
            .copy_from_slice(piece.as_bytes());
        self.length += piece.len();
    }

    #[inline]
    pub const fn push_number(&mut self, number: u128) {
        if number >= 10 {
            self.push_number(number / 10);
        }
        self.push("0123456789".split_at((number % 10) as usize).1.split_at(1).0);
    }

    /// What follows a symbol whose power is `above / below`: nothing, `-2` or `^(1/2)`.
    #[inline]
    pub const fn push_exponent(&mut self, above: i32, below: u128) {
        let common = ucum_exact::number::gcd(above.unsigned_abs() as u128, below);
        if above == below as i32 {
            return;
        }
        self.push(if common == below { "" } else { "^(" });
        self.push(if above < 0 { "-" } else { "" });
        self.push_number(above.unsigned_abs() as u128 / common);
        if common != below {
            self.push("/");
            self.push_number(below / common);
            self.push(")");
        }
    }

    #[inline]
    const fn start<const N: usize>(&self) -> [u8; N] {
        *self.bytes.first_chunk().expect("no cut is longer than the room")
    }
}

/// Whether two texts are equal. Unlike `==`, this works in a constant.
#[inline]
pub const fn same(a: &str, b: &str) -> bool {
    let (a, b, mut i) = (a.as_bytes(), b.as_bytes(), 0);
    while a.len() == b.len() && i < a.len() && a[i] == b[i] {
        i += 1;
    }
    a.len() == b.len() && i == a.len()
}

/// A type that stands for a text.
pub trait Spelled {
    const TEXT: &'static Text;
}

/// A program holds the whole of any array that it points into, and stable Rust cannot size an array
/// by a generic constant. So the text is cut to the least of a few sizes that has room for it.
struct Cut<T, const N: usize>(PhantomData<T>);

impl<T: Spelled, const N: usize> Cut<T, N> {
    const BYTES: &'static [u8] = &T::TEXT.start::<N>();
}

#[inline(always)]
pub const fn spelled<T: Spelled>() -> Code {
    const {
        let bytes = match T::TEXT.length {
            ..=8 => Cut::<T, 8>::BYTES,
            9..=32 => Cut::<T, 32>::BYTES,
            33..=256 => Cut::<T, 256>::BYTES,
            _ => &T::TEXT.bytes,
        };
        match core::str::from_utf8(bytes.split_at(T::TEXT.length).0) {
            Ok(text) => Code(text),
            Err(_) => panic!("only whole strings are pushed"),
        }
    }
}

/// A unit's code. It prints without the padding of `str`, which firmware would have to link.
#[derive(Clone, Copy)]
pub struct Code(pub &'static str);

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}
