//! Reads UCUM extended by fractional exponents and by the bases that it lacks.

use super::{Text, Unit};
use crate::dimension::list::TermList;
use crate::dimension::{Base, Exponent};
use crate::dynamic::dimension::DynDimension;
use crate::dynamic::measure::Measure;
use crate::error::{Error, ErrorKind};
use ucum_syntax::grammar::{Dialect, Fault, FaultKind, Resolved, Token, TokenKind, Tokens};
use ucum_syntax::report::{Reader, quoted};
use ucum_syntax::table::{Case, Kind, Symbol, base};

impl Unit {
    /// Reads the stored form.
    #[inline]
    pub(crate) fn stored(text: &str) -> Result<Self, Error> {
        Self::extended(text, TermList(None))
    }

    /// Reads the stored form, and the bare symbols of the bases in `known`.
    #[inline]
    pub(crate) fn extended(text: &str, known: TermList) -> Result<Self, Error> {
        let report =
            |fault: Fault| Error::from_fault(text, &fault, Reader::Strict(Case::Sensitive));
        let (mut whole, mut rest) = (Resolved::ONE, DynDimension::default());
        let mut tokens = Tokens::new(text, Dialect::Extended).map_err(report)?;
        while let Some(token) = tokens.advance().map_err(report)? {
            let written = &text[token.span.clone()];
            let locate = |error: Error| error.at(text, token.span.clone());
            match (token.kind, Symbol::find(written.as_bytes(), Case::Sensitive)) {
                (TokenKind::Number, _) => whole.absorb_number(text, &token).map_err(report)?,
                (TokenKind::Symbol, Some(symbol)) if is_whole(symbol, &token) => {
                    whole.absorb(symbol, &token).map_err(report)?
                }
                (TokenKind::Symbol, Some(symbol)) => {
                    absorb_root(&mut whole, &mut rest, symbol, token.power()).map_err(locate)?
                }
                (TokenKind::Symbol, None) => {
                    let base = known_base(written, known)
                        .map_err(locate)?
                        .or_else(|| Base::from_unit_text(written));
                    let base =
                        base.ok_or_else(|| report(FaultKind::Unknown.at(token.span.clone())))?;
                    rest.add(base, token.power()).map_err(locate)?;
                }
                _ => {}
            }
        }
        whole.check_special(rest.is_dimensionless()).map_err(report)?;
        let mut measure = Measure::from_resolved(&whole)?;
        measure.dimension = measure.dimension.checked_mul(&rest)?;
        Ok(Self { measure, text: Text::new(text)? })
    }
}

/// A special atom counts as whole, so that the strict reader refuses its exponent.
#[inline]
fn is_whole(symbol: Symbol, token: &Token) -> bool {
    token.exponent.denominator() == 1 || matches!(symbol.atom.meaning().kind, Kind::Special(_))
}

#[inline]
fn absorb_root(
    whole: &mut Resolved,
    rest: &mut DynDimension,
    symbol: Symbol,
    power: Exponent,
) -> Result<(), Error> {
    let meaning = symbol.atom.meaning();
    let factor = symbol.prefix_factor().times(&meaning.factor).pow(power);
    whole.scale.factor = whole.scale.factor.times(&factor);
    if let Kind::Arbitrary(index) = meaning.kind {
        rest.add(Base::built_in(base::COUNT + usize::from(index)), power)?;
    }
    meaning.exponents.iter().enumerate().try_for_each(|(position, &exponent)| {
        let exponent =
            Exponent::whole(exponent).checked_mul(power).ok_or_else(Error::exponent_limit)?;
        rest.add(Base::built_in(position), exponent)
    })
}

/// The one base of a type that has this symbol, with or without quotes.
#[inline]
pub fn known_base(written: &str, known: TermList) -> Result<Option<Base>, Error> {
    let symbol = written.trim_matches('"');
    let mut matching =
        known.terms().map(|term| term.0).filter(|base| !base.is_ucum() && base.symbol() == symbol);
    match (matching.next(), matching.next()) {
        (base, None) => Ok(base),
        _ => {
            let message = format_args!("two bases have the symbol {}", quoted(symbol));
            Err(Error::new(
                ErrorKind::Ambiguous,
                &message,
                &"write the unit just as `Display` does",
            ))
        }
    }
}
