//! Converts between the mass, the amount and the equivalents of one substance.

use super::converter::Converter;
use super::mismatch::{cannot_convert, trades_mass_for_amount};
use super::unit::Unit;
use crate::dimension::names::MolarMass;
use crate::error::{Error, ErrorKind, finite};
use crate::typed::quantity::Quantity;
use ucum_exact::number::{Decimal, Magnitude, Width};
use ucum_exact::table::base::AMOUNT;

/// What is known about a substance: its molar mass, its charge, or both.
///
/// ```
/// use ucum_core::{Converter, Substance, unit};
///
/// let calcium = Substance::new().molar_mass(unit!(40.078 "g/mol")).charge(2);
/// let converter = Converter::with_substance(&"mg/L".parse()?, &"meq/L".parse()?, calcium)?;
/// assert_eq!(converter.convert(40.078)?, 2.0);
/// # Ok::<(), ucum_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[must_use]
pub struct Substance {
    molar_mass: Option<Quantity<MolarMass>>,
    charge: Option<i32>,
}

impl Substance {
    /// A substance of which nothing is known yet.
    pub const fn new() -> Self {
        Self { molar_mass: None, charge: None }
    }

    /// Sets its molar mass, which must be positive.
    ///
    /// It counts as the shortest decimal that prints it. A literal or a parsed text such as `"100.003 g/mol"` is
    /// so kept exactly, but a product such as `x * unit!("g/mol")` may be off in its last digit.
    pub const fn molar_mass(self, molar_mass: Quantity<MolarMass>) -> Self {
        Self { molar_mass: Some(molar_mass), ..self }
    }

    /// Sets its charge number, which must not be zero. The sign plays no part.
    pub const fn charge(self, charge: i32) -> Self {
        Self { charge: Some(charge), ..self }
    }
}

impl Converter {
    /// Prepares a conversion that may go between mass, amount (`mol`) and equivalents (`eq`).
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// use ucum_core::{Converter, Substance};
    ///
    /// let calcium = Substance::new().molar_mass(unit!(40 "g/mol")).charge(2);
    /// let converter = Converter::with_substance(&"mg/dL".parse()?, &"meq/L".parse()?, calcium)?;
    /// assert_eq!(converter.convert(10.0)?, 5.0);
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the substance lacks the molar mass or the charge that the conversion needs, if it would take two substances,
    /// as from `mg/g` to `mmol/mol`, or if the units differ in more than that, as for [`new`](Self::new).
    #[doc(alias("context", "chemistry"))]
    pub fn with_substance(from: &Unit, to: &Unit, substance: Substance) -> Result<Self, Error> {
        let (source, target) = (&from.meaning, &to.meaning);
        let needs = |what: &str, advice: &str| {
            let message = format_args!("converting `{from}` to `{to}` needs {what}");
            Error::new(ErrorKind::NeedsSubstance, &message, &advice)
        };
        let invalid =
            |message: &str| Error::new(ErrorKind::Domain, &message, &"check the substance's data");
        let molar_mass = substance.molar_mass.map(|mass| {
            let factor =
                Magnitude::from_decimal(&Decimal::shortest(finite(mass.si_value())?, Width::F64));
            factor.ok_or_else(|| invalid("a molar mass must be positive"))
        });
        let molar_mass = molar_mass.transpose()?;
        if substance.charge == Some(0) {
            return Err(invalid("a substance with no charge has no equivalents"));
        }
        let two_substances = || {
            needs(
                "a molar mass for each of two substances",
                "convert the numerator and the denominator apart",
            )
        };
        let trades = trades_mass_for_amount(from.bases(), to.bases());
        let mut bridge = match from.bases().excess(to.bases(), AMOUNT).to_integer() {
            Some(moles @ (-1 | 1)) if trades => molar_mass
                .ok_or_else(|| needs("a molar mass", "set it with `Substance::molar_mass`"))?
                .powi(moles),
            _ if trades => return Err(two_substances()),
            Some(0)
                if source.dimension == target.dimension
                    && source.counts_moles != target.counts_moles =>
            {
                return Err(two_substances());
            }
            _ => from.bases().bridge(to.bases()).ok_or_else(|| cannot_convert(from, to))?,
        };
        if source.equivalents != target.equivalents {
            let charge = substance
                .charge
                .ok_or_else(|| needs("a charge", "set it with `Substance::charge`"))?;
            bridge = bridge.times(
                &Magnitude::decimal(charge.unsigned_abs().into(), 0)
                    .powi(target.equivalents - source.equivalents),
            );
        }
        match to.side().meet_with_substance(&from.side()) {
            Ok(()) => Self::bridged(from, to, &bridge),
            Err(clash) => Err(to.explain_clash(clash, from)),
        }
    }
}
