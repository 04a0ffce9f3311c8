//! A term as a flat list in which like components are added up.

use crate::dimension::Exponent;
use crate::error::{Error, ErrorKind};
use ucum_syntax::grammar::{TokenKind, Tokens};

const CAPACITY: usize = 64;

/// A symbol or a number with its annotation, or an annotation alone.
#[derive(Clone, Copy)]
pub struct Component<'a> {
    pub kind: TokenKind,
    pub stem: &'a str,
    pub annotation: &'a str,
    pub power: Exponent,
}

/// In the order in which they are first written.
pub struct Components<'a>([Option<Component<'a>>; CAPACITY]);

impl<'a> Components<'a> {
    /// The product of some valid terms, each raised to a power.
    #[inline]
    pub fn of(terms: &[(&'a str, Exponent)]) -> Result<Self, Error> {
        let mut all = Self([None; CAPACITY]);
        for &(term, power) in terms {
            let mut tokens = Tokens::of_valid(term).peekable();
            while let Some(token) = tokens.next() {
                let power = token.power().checked_mul(power).ok_or_else(Error::exponent_limit)?;
                let mut following = || {
                    tokens
                        .next_if(|next| next.kind == TokenKind::Annotation)
                        .map_or("", |next| &term[next.span])
                };
                let (kind, stem, annotation) = match (token.kind, &term[token.span]) {
                    (TokenKind::Annotation, text) => (TokenKind::Annotation, "", text),
                    (TokenKind::Number, "1") => (TokenKind::Annotation, "", following()),
                    (kind @ (TokenKind::Number | TokenKind::Symbol), text) => {
                        (kind, text, following())
                    }
                    _ => continue,
                };
                if !(stem.is_empty() && annotation.is_empty()) {
                    all.add(Component { kind, stem, annotation, power })?;
                }
            }
        }
        Ok(all)
    }

    #[inline]
    fn add(&mut self, new: Component<'a>) -> Result<(), Error> {
        for slot in &mut self.0 {
            let known = slot.get_or_insert(Component { power: Exponent::ZERO, ..new });
            if known.stem == new.stem && known.annotation == new.annotation {
                known.power =
                    known.power.checked_add(new.power).ok_or_else(Error::exponent_limit)?;
                return Ok(());
            }
        }
        Err(Error::new(
            ErrorKind::Limit,
            &"the unit has more than 64 different symbols",
            &"convert to a simpler unit first",
        ))
    }

    /// Those that do not cancel.
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = Component<'a>> + Clone {
        self.0.iter().map_while(|slot| *slot).filter(|component| component.power != 0)
    }

    /// Those on one side of the fraction bar, with positive powers. A number takes no exponent, so
    /// it is repeated.
    #[inline]
    pub fn side(&self, above: bool) -> impl Iterator<Item = Component<'a>> + Clone {
        self.iter().filter(move |component| (component.power > Exponent::ZERO) == above).flat_map(
            |component| {
                let size = component.power.max(-component.power);
                let (count, power) = match component.kind {
                    TokenKind::Symbol => (1, size),
                    TokenKind::Number => (size.numerator() as usize, Exponent::ONE),
                    _ => (1, Exponent::ONE),
                };
                core::iter::repeat_n(Component { power, ..component }, count)
            },
        )
    }
}
