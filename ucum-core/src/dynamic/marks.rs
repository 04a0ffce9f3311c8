//! Checks that a unit's marks are those of the type that it is read into.

use super::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::typed::measured::Layout;
use ucum_syntax::marks::{ABSOLUTE, origins};
use ucum_syntax::report::quoted;

impl Layout {
    pub fn check_origin(&self, unit: &Unit) -> Result<(), Error> {
        let Some(own) = self.origin.map(|mark| if mark.is_empty() { ABSOLUTE } else { mark })
        else {
            return Ok(());
        };
        let is_own = |mark: &str| {
            mark == own || (!own.starts_with("{above:") && mark.eq_ignore_ascii_case(own))
        };
        if let Some(other) = origins(unit.terms.iter()).find(|mark| !is_own(mark)) {
            let message = format_args!(
                "the unit {} has the origin `{other}`, and this point has `{own}`",
                quoted(unit)
            );
            return Err(Error::new(
                ErrorKind::Incommensurable,
                &message,
                &"read it as a point with that origin, and `rebase` it",
            ));
        }
        if self.needs_mark && origins(unit.terms.iter()).next().is_none() {
            let message = format_args!(
                "the unit {} names no origin, and this point has `{own}`",
                quoted(unit)
            );
            let advice =
                format_args!("write `{own}` after the unit, or read a `Quantity` and use `above`");
            return Err(Error::new(ErrorKind::Incommensurable, &message, &advice));
        }
        Ok(())
    }
}
