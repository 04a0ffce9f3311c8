//! Writes a unit in print symbols, using only those that the lenient reader reads back.

use crate::dimension::base::Form;
use crate::dimension::{Base, Exponent};
use crate::dynamic::unit::Unit;
use crate::dynamic::unit::components::{Component, Components};
use crate::format;
use core::fmt::{self, Display, Write};
use ucum_syntax::buffer::Buffer;
use ucum_syntax::grammar::{Code, TokenKind, exponent_text, resolve};
use ucum_syntax::lenient::{is_word_character, translate};
use ucum_syntax::table::{Case, Symbol};

impl Unit {
    /// The unit in print symbols, for people. It is not UCUM, but
    /// [`parse_lenient`](Self::parse_lenient) reads it back, unless the code itself is one of the
    /// few that it [doubts](crate::units#everyday-spellings), such as `{rev}/min` or `K/uL`.
    ///
    /// ```
    /// # use ucum_core::Unit;
    /// assert_eq!("ug/m3".parse::<Unit>()?.symbol().to_string(), "µg/m³");
    /// assert_eq!("J/kg/K".parse::<Unit>()?.symbol().to_string(), "J/(kg·K)");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    #[inline]
    pub fn symbol(&self) -> impl Display {
        fmt::from_fn(|f| {
            let code = Code::format(self.text(Form::Stored)).unwrap_or_default();
            format::pad(f, &printed(code.as_str(), false), fmt::Alignment::Left)
        })
    }
}

/// A valid code in print symbols. After a number, a unit that starts with one gets a `×`.
#[inline]
pub fn printed(code: &str, after_number: bool) -> impl Display {
    fmt::from_fn(move |f| {
        let Ok(all) = Components::of(&[(code, Exponent::ONE)]) else { return f.write_str(code) };
        let first = all.side(true).next();
        if first.is_none()
            && all.iter().next().is_some()
            && all
                .iter()
                .all(|component| component.kind == TokenKind::Symbol && component.stem != "ms")
        {
            return format::join(f, "·", all.iter().map(component));
        }
        if after_number
            && first.is_some_and(|first| first.stem.starts_with(|c: char| c.is_ascii_digit()))
        {
            f.write_str("× ")?;
        }
        format::quotient(f, "·", all.side(true).map(component), all.side(false).map(component))
    })
}

#[inline]
fn component(Component { stem, annotation, power, .. }: Component<'_>) -> impl Display {
    fmt::from_fn(move |f| {
        match (Symbol::find(stem.as_bytes(), Case::Sensitive), Base::from_unit_text(stem)) {
            _ if matches!(stem, "10*" | "10^") => f.write_str("10"),
            (Some(symbol), _) => write_symbol(f, symbol),
            (_, Some(base)) => base.unit_text(Form::Shown).fmt(f),
            _ => f.write_str(stem),
        }?;
        match power.to_integer() {
            Some(1) => {}
            Some(whole) => {
                let raised = |c: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(c.to_digit(10)? as usize);
                let plain = Buffer::<16>::format(whole).unwrap_or_default();
                plain.as_str().chars().try_for_each(|c| f.write_char(raised(c).unwrap_or('⁻')))?;
            }
            None => exponent_text(power).fmt(f)?,
        }
        f.write_str(annotation)
    })
}

/// The print symbol if it has one meaning, else the code if that has, else the name.
#[inline]
fn write_symbol(f: &mut fmt::Formatter<'_>, symbol: Symbol) -> fmt::Result {
    let prefix =
        symbol.prefix.map_or("", |prefix| if prefix.code == "u" { "µ" } else { prefix.code });
    let atom = symbol.atom.atom();
    let meaning = |code: &str| resolve(code, Case::Sensitive).ok();
    let wanted = Buffer::<32>::format(symbol).and_then(|code| meaning(code.as_str()));
    for stem in [atom.print_symbol, atom.code] {
        let Some(text) = Buffer::<48>::format(format_args!("{prefix}{stem}")) else { continue };
        let one_word =
            stem == atom.code || stem.chars().all(|c| is_word_character(c) || c == '\u{a0}');
        let read = translate(text.as_str(), None).ok().and_then(|code| meaning(code.as_str()));
        if one_word
            && read
                .zip(wanted.as_ref())
                .is_some_and(|(a, b)| a.scale == b.scale && a.same_dimension(b))
        {
            return text.as_str().split('\u{a0}').try_for_each(|part| f.write_str(part));
        }
    }
    symbol.name().fmt(f)
}
