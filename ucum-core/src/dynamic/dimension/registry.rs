//! The names of dimensions at run time, from the same lists as the types.

use super::DynDimension;
use crate::dimension::base::Form;
use crate::dimension::{Base, coherent};
use core::fmt::{self, Display};
use ucum_syntax::names::DIMENSIONS;
use ucum_syntax::table::base;

static EXPONENTS: [[i8; base::COUNT]; DIMENSIONS.len()] = ucum_macros::engine_table!(registry);

impl DynDimension {
    /// Its names and its coherent unit, if it is in the list.
    #[inline]
    fn entry(&self) -> Option<&'static (&'static str, &'static str)> {
        let matches = |row: &[i8; base::COUNT]| {
            self.fixed.iter().zip(row).all(|(&ours, &theirs)| ours == i32::from(theirs))
        };
        EXPONENTS
            .iter()
            .position(matches)
            .filter(|_| self.open_terms().is_empty())
            .map(|index| &DIMENSIONS[index])
    }

    #[inline]
    fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        let open = || self.terms().next().filter(|_| self.is_base())?.0.open_name();
        self.entry()
            .map(|entry| entry.0)
            .or_else(open)
            .into_iter()
            .flat_map(|names| names.split('|'))
    }

    /// The name of its type, if it has a built-in one. More dimensions may gain names.
    #[inline]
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
    #[inline]
    pub fn synonyms(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.names().skip(1)
    }

    /// The dimension with this name or synonym. Letter case, spaces and underscores are ignored.
    #[inline]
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
    #[inline]
    pub fn all_named() -> impl Iterator<Item = Self> {
        let listed = EXPONENTS.iter().map(|row| Self::whole(&row.map(i32::from)));
        listed.chain(Base::all_built_in().skip(base::COUNT).map(Self::from))
    }

    #[inline]
    pub(crate) fn coherent_text(&self, form: Form) -> impl Display {
        fmt::from_fn(move |f| match self.entry() {
            Some((_, unit)) => f.write_str(unit),
            None => coherent::write_terms(f, self.terms(), form),
        })
    }

    /// For errors: its name if it has one, and its code.
    #[inline]
    pub(crate) fn described(&self) -> impl Display {
        fmt::from_fn(move |f| match self.name() {
            Some(name) => write!(f, "{name} ({self:#})"),
            None => write!(f, "the dimension {self:#}"),
        })
    }
}
