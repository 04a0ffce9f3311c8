//! The names of dimensions at run time, from the same lists as the types.

use super::DynDimension;
use super::code::code;
use crate::dimension::coherent::NAMED;
use crate::dimension::{Base, Exponent};
use core::fmt::Display;
use ucum_exact::dimension::{BaseId, Exponents};
use ucum_exact::display::printer;
use ucum_exact::names::DIMENSIONS;
use ucum_exact::scan::Scan;
use ucum_exact::table::base;

impl DynDimension {
    /// Its place among the named dimensions.
    pub(crate) fn row(&self) -> Option<usize> {
        NAMED.iter().position(|named| self.0.is(&named.exponents))
    }

    /// With `|` between them. It is empty if there are none.
    fn names(&self) -> &'static str {
        self.row().map_or_else(|| self.name().unwrap_or(""), |row| DIMENSIONS[row].0)
    }

    /// The name of its type, if it has a built-in one. More dimensions may gain names.
    ///
    /// ```
    /// let name = |code: &str| code.parse::<ucum_core::Unit>().map(|unit| unit.dimension().name());
    /// assert_eq!((name("kW.h")?, name("kg5")?), (Some("Energy"), None));
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    pub fn name(&self) -> Option<&'static str> {
        first_name(&self.0)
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
        self.names().split('|').skip(1)
    }

    /// The dimension with this name or synonym, if there is one. Letter case, spaces and underscores are ignored.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// use ucum_core::DynDimension;
    ///
    /// assert_eq!(DynDimension::from_name("mass density"), Some(DynDimension::of::<MassDensity>()));
    /// assert_eq!(DynDimension::from_name("charm"), None);
    /// ```
    pub fn from_name(name: &str) -> Option<Self> {
        let is_named = |known: &str| {
            let mut letters = known.bytes();
            let mut matches = |byte: u8| matches!(letters.next(), Some(letter) if letter.eq_ignore_ascii_case(&byte));
            name.bytes().all(|byte| byte == b' ' || byte == b'_' || matches(byte))
                && letters.next().is_none()
        };
        Self::all_named().find(|dimension| dimension.names().split('|').any(is_named))
    }

    /// Every dimension that has a name.
    pub fn all_named() -> impl Iterator<Item = Self> {
        (0..NAMED.len() + BaseId::BUILT_IN - base::COUNT).map(|index| match NAMED.get(index) {
            Some(named) => Self(Exponents::whole(named.exponents.map(i32::from))),
            None => Base::built_in(index - NAMED.len() + base::COUNT).into(),
        })
    }
}

/// For errors: a dimension's name if it has one, and its code.
pub fn described(dimension: &Exponents) -> impl Display {
    printer(move |f| match first_name(dimension) {
        Some(name) => write!(f, "{name} ({})", code(dimension, true)),
        None => write!(f, "the dimension {}", code(dimension, true)),
    })
}

/// It uses a table of its own, so that errors link neither the aliases nor the units.
fn first_name(dimension: &Exponents) -> Option<&'static str> {
    /// The names, each followed by a space, and the exponents of each.
    static TABLE: (&str, &[[i8; base::COUNT]]) = ucum_macros::engine_table!(first_names);
    let (mut names, rows) = TABLE;
    let place = match dimension.open() {
        [] => rows.iter().position(|row| dimension.is(row))?,
        [(base, Exponent::ONE)] if dimension.has_only_open() => {
            rows.len() + base.rank() - base::COUNT
        }
        _ => return None,
    };
    for _ in 0..place {
        names = names.after(names.place_of(" ")? + 1);
    }
    Some(names.before(names.place_of(" ")?))
}
