//! A unit as a value: its terms and their meaning.

mod algebra;
pub mod describe;
pub mod held;
pub mod key;

use super::dimension::DynDimension;
use super::dimension::ucum::UcumDimension;
use crate::error::Error;
use crate::format;
use core::fmt::{self, Display};
use core::hash::{Hash, Hasher};
use ucum_exact::dimension::{Exponents, Form};
use ucum_exact::number::Width;
use ucum_syntax::grammar::FaultKind;
use ucum_syntax::unit::{Meaning, Terms};

/// A unit, read from text at run time.
///
/// `parse` reads strict, case-sensitive UCUM, and `Display` writes the code back. Two units are
/// equal if their factor, scale and [`dimension`](Self::dimension) are, however they are spelled.
///
/// ```
/// use ucum_core::Unit;
///
/// let unit: Unit = "mg/dL".parse()?;
/// assert_eq!(unit, "10.g/m3".parse()?);
/// assert!(unit.is_commensurable(&"kg/L".parse()?));
/// assert_eq!(unit.dimension().name(), Some("MassDensity"));
/// assert_eq!((&unit * &"dL/h".parse()?)?.to_string(), "mg/h");
/// # Ok::<(), ucum_core::Error>(())
/// ```
///
/// `meq/L` and `mmol/L` are therefore equal. To keep such units apart in a map, use
/// [`key`](Self::key).
///
/// A unit of everyday size is held without allocating. Without `alloc` a unit has at most 64
/// symbols, numbers, annotations and parentheses, with 192 bytes of digits and annotations, though
/// [`validate`](Self::validate) still takes any code.
#[derive(Clone)]
pub struct Unit {
    pub(crate) terms: Terms,
    pub(crate) meaning: Meaning,
}

impl Unit {
    /// The empty product, which is 1. Readers overwrite it with the terms that they read.
    #[inline(always)] // With the others that make an empty unit, saves 0.4 kB of stack.
    pub(crate) fn empty() -> Self {
        Self { terms: Terms::new(), meaning: Meaning::one() }
    }

    /// The unit whose terms `write` gives. It is built in place, since a unit is slow to move.
    #[inline]
    pub(crate) fn build(
        write: impl FnOnce(&mut Terms) -> Result<(), FaultKind>,
    ) -> Result<Self, Error> {
        let mut built = Ok(Self::empty());
        if let Ok(Self { terms, meaning }) = &mut built
            && let Err(kind) = write(terms).and_then(|()| meaning.multiply_all(terms))
        {
            built = Err(Error::without_text(kind));
        }
        built
    }

    /// Its code.
    pub(crate) fn code(&self, form: Form) -> impl Display {
        // No reader could know a base from its bare symbol if the dimension lacks it.
        let cancels = |base| self.bases().of(&base) == 0;
        let quoted = self
            .terms
            .iter()
            .filter_map(|term| term.base())
            .any(|base| base.is_added() && cancels(base));
        self.terms.code(if quoted { Form::Stored } else { form })
    }

    /// Its dimension, which is as fine as the types'.
    pub fn dimension(&self) -> DynDimension {
        DynDimension(self.bases().clone())
    }

    /// Its dimension, borrowed.
    pub(crate) fn bases(&self) -> &Exponents {
        &self.meaning.dimension
    }

    /// Its dimension over UCUM's seven bases.
    ///
    /// ```
    /// let (mole, one) = ("mol".parse::<ucum_core::Unit>()?, "1".parse::<ucum_core::Unit>()?);
    /// assert!(mole.ucum_dimension() == one.ucum_dimension() && mole.dimension() != one.dimension());
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    pub fn ucum_dimension(&self) -> UcumDimension {
        UcumDimension::of(self.bases())
    }

    /// Whether [`Converter::by_the_letter`](crate::Converter::by_the_letter) takes the two. This is UCUM's verdict,
    /// except that the same arbitrary units on both sides are commensurable.
    ///
    /// ```
    /// let unit = str::parse::<ucum_core::Unit>;
    /// assert!(unit("mg/dL")?.is_commensurable(&unit("g/L")?) && !unit("mg/dL")?.is_commensurable(&unit("mmol/L")?));
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    #[doc(alias("is_compatible_with"))]
    pub fn is_commensurable(&self, other: &Self) -> bool {
        self.bases().bridge(other.bases()).is_some()
    }

    /// Whether it is not linear, as `Cel`, `dB` and `[pH]` are not.
    pub fn is_special(&self) -> bool {
        self.meaning.mapping.special.is_some()
    }

    /// Whether it has an arbitrary unit, such as `[IU]`, that does not cancel.
    pub fn is_arbitrary(&self) -> bool {
        self.bases().open().iter().any(|term| term.0.is_arbitrary())
    }
}

impl PartialEq for Unit {
    fn eq(&self, other: &Self) -> bool {
        self.bases() == other.bases() && self.meaning.mapping == other.meaning.mapping
    }
}

impl Eq for Unit {}

impl Hash for Unit {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let scale = &self.meaning.mapping;
        (self.bases(), scale.function(), scale.factor.round(Width::F64).map(f64::to_bits))
            .hash(state);
    }
}

impl Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::pad(f, &self.code(Form::Shown), fmt::Alignment::Left)
    }
}

impl fmt::Debug for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Unit({self})")
    }
}
