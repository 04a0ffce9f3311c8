//! The public ways to read a unit by itself.

use super::lenient::Lenient;
use super::reader::explain_code;
use crate::dynamic::unit::Unit;
use crate::error::Error;
use core::str::FromStr;
use ucum_exact::table::Case;
use ucum_syntax::grammar::{Codes, Fault, read, resolve};
use ucum_syntax::report::Report;

impl FromStr for Unit {
    type Err = Error;

    // It is built in place: moving a unit through each fallible step would take a third of the time.
    fn from_str(code: &str) -> Result<Self, Error> {
        let mut unit = Ok(Self::empty());
        if let Ok(Self { terms, meaning }) = &mut unit
            && let Err(fault) = read(code, Codes::STRICT, Some(meaning), |term| terms.push(term))
        {
            unit = Err(refusal(code, &fault, Case::Sensitive));
        }
        unit
    }
}

#[cold]
fn refusal(code: &str, fault: &Fault, case: Case) -> Error {
    explain_code(&Report { text: code, fault: fault.clone() }, case).at(code, fault.span.clone())
}

impl Unit {
    /// Reads the form in which a unit is stored.
    #[cfg(feature = "serde")]
    pub(crate) fn stored(code: &str) -> Result<Self, Error> {
        use super::{codes::AnyUnit, reader::UnitReader};
        let mut unit = Self::empty();
        AnyUnit
            .read_terms(code, &mut unit.terms, &mut unit.meaning)
            .map_err(|fault| refusal(code, &fault, Case::Sensitive))?;
        Ok(unit)
    }

    /// Checks that `code` is strict, case-sensitive UCUM.
    ///
    /// ```
    /// assert!(ucum_core::Unit::validate("mm[Hg]").is_ok() && ucum_core::Unit::validate("mmHg").is_err());
    /// ```
    ///
    /// # Errors
    ///
    /// If it is not. The error has the place at fault, and advice.
    pub fn validate(code: &str) -> Result<(), Error> {
        resolve(code).map(drop).map_err(|fault| refusal(code, &fault, Case::Sensitive))
    }

    /// Reads UCUM's case-insensitive codes, which are a table of their own. The unit prints as
    /// its case-sensitive code.
    ///
    /// ```
    /// # use ucum_core::Unit;
    /// assert_eq!(Unit::parse_case_insensitive("KPAL")?.to_string(), "kPa");
    /// assert_eq!(Unit::parse_case_insensitive("PA")?.to_string(), "pA");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text is not a valid case-insensitive code.
    pub fn parse_case_insensitive(code: &str) -> Result<Self, Error> {
        let (mut unit, case) = (Self::empty(), Case::INSENSITIVE);
        unit.read(code, Codes::Ucum(case)).map_err(|fault| refusal(code, &fault, case))?;
        Ok(unit)
    }

    /// Reads a unit as people type or paste it, and translates it to UCUM.
    ///
    /// Text with two plausible readings is an error that names them. The list of units has
    /// [what it takes](crate::units#everyday-spellings), and the few valid codes, such as `ft`,
    /// that it reads in their everyday sense. A typed `parse_lenient` knows the dimension that is
    /// wanted, and a `Catalogue` can know the conventions of a field, so they read more.
    ///
    /// ```
    /// # use ucum_core::Unit;
    /// assert_eq!(Unit::parse_lenient("kilometres per hour")?.to_string(), "km/h");
    /// assert_eq!(Unit::parse_lenient("W/(m·°C)")?.to_string(), "W/(m.K)");
    /// assert!(Unit::parse_lenient("gal").is_err());
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a word is unknown, or the text has several readings.
    pub fn parse_lenient(text: &str) -> Result<Self, Error> {
        Lenient::NONE.unit(text, None)
    }
}
