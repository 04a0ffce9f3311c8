//! What can be told from how a unit is written: its name, annotations, warnings and class.

use super::Unit;
use crate::dimension::Base;
use crate::dimension::base::Form;
use core::fmt::{self, Display};
use ucum_syntax::grammar::{Code, TokenKind, Tokens};
use ucum_syntax::table::{Case, Symbol};
use ucum_syntax::warning::{Warning, warnings};

/// How a unit stands to SI, as [`Unit::class`] tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum UnitClass {
    /// One of SI's seven base units: `s`, `m`, `kg`, `A`, `K`, `mol` or `cd`.
    SiBase,
    /// One of the 22 derived units that SI names, such as `N`, `Pa`, `rad` and `Cel`.
    SiSpecialName,
    /// A name from another system, such as `[ft_i]`, `dyn` or `h`.
    OtherName,
    /// None of these: a multiple such as `km` or `g`, a compound such as `m/s`, or a plain number.
    Unnamed,
}

impl Unit {
    /// Its name spelled out, in the form that UCUM's conformance tests prescribe.
    ///
    /// ```
    /// # use ucum_core::Unit;
    /// assert_eq!("mg/m2".parse::<Unit>()?.name().to_string(), "(milligram) / (meter ^ 2)");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    #[inline]
    pub fn name(&self) -> impl Display {
        fmt::from_fn(|f| {
            let code = Code::format(self.text(Form::Stored)).unwrap_or_default();
            let code = code.as_str();
            Tokens::of_valid(code).try_for_each(|token| {
                let text = &code[token.span.clone()];
                match token.kind {
                    TokenKind::Symbol => {
                        match (
                            Symbol::find(text.as_bytes(), Case::Sensitive),
                            Base::from_unit_text(text),
                        ) {
                            (Some(symbol), _) => write!(f, "({}", symbol.name()),
                            (_, base) => write!(f, "({}", base.as_ref().map_or(text, Base::symbol)),
                        }?;
                        if token.exponent == 1 {
                            f.write_str(")")
                        } else {
                            write!(f, " ^ {})", token.exponent)
                        }
                    }
                    TokenKind::Number if code == "1" => f.write_str("(unity)"),
                    TokenKind::Times => f.write_str(" * "),
                    TokenKind::Over => {
                        f.write_str(if token.span.start == 0 { "1 / " } else { " / " })
                    }
                    _ => f.write_str(text),
                }
            })
        })
    }

    /// Its annotations, without their braces.
    #[inline]
    pub fn annotations(&self) -> impl Iterator<Item = &str> {
        let text = self.held_text().unwrap_or_default();
        let annotations =
            Tokens::of_valid(text).filter(|token| token.kind == TokenKind::Annotation);
        annotations.map(|token| &text[token.span.start + 1..token.span.end - 1])
    }

    /// The warnings that [`unit!`](crate::unit) would give about its code.
    ///
    /// ```
    /// # use ucum_core::Unit;
    /// let unit: Unit = "ft/s".parse()?;
    /// let warning = unit.warnings().next().unwrap();
    /// assert_eq!(warning.to_string(), "in UCUM `ft` is the femtotonne; for a foot, write `[ft_i]`");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    #[inline]
    pub fn warnings(&self) -> impl Iterator<Item = Warning<'_>> {
        warnings(self.held_text().unwrap_or_default())
    }

    /// How it stands to SI, by the way that it is written. Annotations play no part.
    #[inline]
    pub fn class(&self) -> UnitClass {
        let code = self.shown();
        let code = code
            .as_str()
            .split_once('{')
            .filter(|(_, rest)| rest.find('}') == Some(rest.len() - 1))
            .map_or(code.as_str(), |pair| pair.0);
        let atom = Symbol::find(code.as_bytes(), Case::Sensitive)
            .filter(|symbol| symbol.prefix.is_none())
            .map(|symbol| symbol.atom.atom());
        match (code, atom.map(|atom| atom.class)) {
            ("s" | "m" | "kg" | "A" | "K" | "mol" | "cd", _) => UnitClass::SiBase,
            ("g", _) | (_, None | Some("dimless")) => UnitClass::Unnamed,
            ("kat", _) | (_, Some("base" | "si")) => UnitClass::SiSpecialName,
            _ => UnitClass::OtherName,
        }
    }
}
