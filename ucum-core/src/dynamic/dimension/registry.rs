//! The names of dimensions at run time, from the same lists as the types.

use super::DynDimension;
use crate::dimension::Base;
use crate::dimension::coherent::NAMED;
use core::fmt::Display;
use ucum_syntax::dimension::{BaseId, Exponents};
use ucum_syntax::display::printer;
use ucum_syntax::names::DIMENSIONS;
use ucum_syntax::table::base;

impl DynDimension {
    /// Its place among the named dimensions.
    pub(crate) fn row(&self) -> Option<usize> {
        let exponents = self.0.as_whole()?;
        NAMED.iter().position(|named| named.exponents == *exponents)
    }

    fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        let open = || self.terms().next().filter(|_| self.is_base())?.0.0.open_name();
        self.row()
            .map(|row| DIMENSIONS[row].0)
            .or_else(open)
            .into_iter()
            .flat_map(|names| names.split('|'))
    }

    /// The name of its type, if it has a built-in one. More dimensions may gain names.
    pub fn name(&self) -> Option<&'static str> {
        self.names().next()
    }

    /// The aliases of its type.
    ///
    /// ```
    /// # use ucum_core::DynDimension;
    /// let energy = DynDimension::from_name("work").unwrap();
    /// assert_eq!(energy.name(), Some("Energy"));
    /// assert!(energy.synonyms().any(|name| name == "Heat"));
    /// assert_eq!(energy.coherent_unit()?.to_string(), "J");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    pub fn synonyms(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.names().skip(1)
    }

    /// The dimension with this name or synonym. Letter case, spaces and underscores are ignored.
    pub fn from_name(name: &str) -> Option<Self> {
        let letters = |name: &'_ str, wanted: &str| {
            name.bytes()
                .filter(|byte| !b" _".contains(byte))
                .map(|byte| byte.to_ascii_lowercase())
                .eq(wanted.bytes().map(|byte| byte.to_ascii_lowercase()))
        };
        Self::all_named().find(|dimension| dimension.names().any(|known| letters(name, known)))
    }

    /// Every dimension that has a name.
    pub fn all_named() -> impl Iterator<Item = Self> {
        let listed = NAMED.iter().map(|named| Self(Exponents::whole(named.exponents)));
        listed.chain(BaseId::all_built_in().skip(base::COUNT).map(|base| Base(base).into()))
    }

    /// For errors: its name if it has one, and its code.
    pub(crate) fn described(self) -> impl Display {
        printer(move |f| match self.name() {
            Some(name) => write!(f, "{name} ({self:#})"),
            None => write!(f, "the dimension {self:#}"),
        })
    }
}
