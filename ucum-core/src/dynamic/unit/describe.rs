//! What can be told from how a unit is written: its name, annotations, warnings and class.

use super::Unit;
use crate::format;
use core::fmt::{Alignment, Display};
use ucum_exact::dimension::Form;
use ucum_exact::display::printer;
use ucum_exact::symbols::Place;
use ucum_syntax::suspect::{Warning, warnings};
use ucum_syntax::unit::{Operator, Part, Term};

/// How a unit stands to SI, as [`Unit::class`] tells.
///
/// ```
/// use ucum_core::Unit;
///
/// assert_ne!("m".parse::<Unit>()?.class(), "[ft_i]".parse::<Unit>()?.class());
/// # Ok::<(), ucum_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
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
    /// The unit in print symbols, for people. It is not UCUM, but
    /// [`parse_lenient`](Self::parse_lenient) reads it back, unless the code itself is one of the
    /// few that it [finds ambiguous](crate::units#everyday-spellings), such as `{rev}/min` or `K/uL`.
    ///
    /// ```
    /// # use ucum_core::Unit;
    /// assert_eq!("ug/m3".parse::<Unit>()?.symbol().to_string(), "µg/m³");
    /// assert_eq!("J/kg/K".parse::<Unit>()?.symbol().to_string(), "J/(kg·K)");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    pub fn symbol(&self) -> impl Display {
        printer(|f| format::pad(f, &self.terms.symbols(Place::Alone), Alignment::Left))
    }

    /// Its name spelled out, in the form that UCUM's conformance tests prescribe.
    ///
    /// ```
    /// # use ucum_core::Unit;
    /// assert_eq!("mg/m2".parse::<Unit>()?.name().to_string(), "(milligram) / (meter ^ 2)");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    pub fn name(&self) -> impl Display {
        printer(|f| {
            self.terms.iter().enumerate().try_for_each(|(index, term)| {
                f.write_str(match term.operator {
                    Operator::None => "",
                    Operator::Times => " * ",
                    Operator::Over if index == 0 => "1 / ",
                    Operator::Over => " / ",
                })?;
                match (term.part, term.base()) {
                    (Part::Symbol(symbol), _) => write!(f, "({}", symbol.name())?,
                    (_, Some(base)) => write!(f, "({}", base.symbol())?,
                    (Part::Number, _)
                        if term.data == b"1"
                            && self.terms.count() == 1
                            && term.operator == Operator::None =>
                    {
                        return f.write_str("(unity)");
                    }
                    _ => return Term { operator: Operator::None, ..term }.code(Form::Shown).fmt(f),
                }
                if term.exponent == 1 {
                    f.write_str(")")
                } else {
                    write!(f, " ^ {})", term.exponent)
                }
            })
        })
    }

    /// Its annotations, without their braces.
    ///
    /// ```
    /// let unit: ucum_core::Unit = "mg{albumin}/g{creat}".parse()?;
    /// assert!(unit.annotations().eq(["albumin", "creat"]));
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    pub fn annotations(&self) -> impl Iterator<Item = &str> {
        let annotations = self.terms.iter().filter(|term| term.part == Part::Annotation);
        annotations.map(|term| term.text().trim_matches(['{', '}']))
    }

    /// What makes its code *suspect*: valid UCUM that its writer probably did not mean. The macros and every conversion refuse such a code.
    ///
    /// ```
    /// # use ucum_core::Unit;
    /// let unit: Unit = "ft/s".parse()?;
    /// let warning = unit.warnings().next().unwrap();
    /// assert_eq!(warning.to_string(), "in UCUM `ft` is the femtotonne; for a foot, write `[ft_i]`");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    pub fn warnings(&self) -> impl Iterator<Item = Warning<'_>> {
        warnings(self.terms.iter())
    }

    /// How it stands to SI, by the way that it is written. Annotations play no part.
    pub fn class(&self) -> UnitClass {
        let Some(symbol) = self.terms.lone_symbol() else { return UnitClass::Unnamed };
        match (symbol.prefix_code(), symbol.atom.code(), symbol.atom.atom().class) {
            ("k", "g", _) | ("", "s" | "m" | "A" | "K" | "mol" | "cd", _) => UnitClass::SiBase,
            ("", "g", _) | ("", _, "dimless") => UnitClass::Unnamed,
            ("", "kat", _) | ("", _, "base" | "si") => UnitClass::SiSpecialName,
            ("", ..) => UnitClass::OtherName,
            _ => UnitClass::Unnamed,
        }
    }
}
