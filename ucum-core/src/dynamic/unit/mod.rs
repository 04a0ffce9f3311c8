//! A unit as a value: its text and its meaning.

mod algebra;
pub mod components;
pub mod describe;
pub mod extended;

use super::dimension::DynDimension;
use super::dimension::ucum::UcumDimension;
use super::measure::Measure;
use crate::dimension::Base;
use crate::dimension::base::Form;
use crate::error::{Error, ErrorKind};
use crate::format;
use core::fmt::{self, Display, Write};
use core::hash::{Hash, Hasher};
use core::str::FromStr;
use ucum_syntax::buffer::Buffer;
use ucum_syntax::grammar::{Code, Mapping, Resolved, TokenKind, Tokens, exponent_text};
use ucum_syntax::lenient::{Vocabulary, translate};
use ucum_syntax::number::Width;
use ucum_syntax::report::Reader;
use ucum_syntax::table::{Case, Symbol};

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
/// A code of up to 46 bytes is held inline. Without `alloc` the limit is 126 bytes, though
/// [`validate`](Self::validate) and [`convert`](crate::convert) still take 1,024.
#[derive(Clone)]
pub struct Unit {
    text: Text,
    pub(crate) measure: Measure,
}

const INLINE: usize = if cfg!(feature = "alloc") { 46 } else { 126 };

/// The stored form, in which every base that UCUM lacks identifies itself.
#[derive(Clone)]
enum Text {
    Inline(Buffer<INLINE>),
    #[cfg(feature = "alloc")]
    Heap(alloc::boxed::Box<str>),
    /// The coherent unit of the dimension, whose text is written on demand.
    Coherent,
}

impl Text {
    #[inline]
    fn new(text: &str) -> Result<Self, Error> {
        match Buffer::copy_of(text) {
            Some(inline) => Ok(Self::Inline(inline)),
            #[cfg(feature = "alloc")]
            None => Ok(Self::Heap(text.into())),
            #[cfg(not(feature = "alloc"))]
            None => Err(Error::new(
                ErrorKind::Limit,
                &"the unit is longer than 126 bytes",
                &"turn on the feature `alloc`",
            )),
        }
    }
}

#[inline]
pub fn resolve_strict(resolved: &mut Resolved, code: &str, case: Case) -> Result<(), Error> {
    resolved.read(code, case).map_err(|fault| Error::from_fault(code, &fault, Reader::Strict(case)))
}

/// Writes a unit's text that was put together here, and so may be past the limit.
#[inline]
pub fn compose(text: &dyn Display) -> Result<Code, Error> {
    Code::format(text).ok_or_else(|| {
        Error::new(
            ErrorKind::Limit,
            &"the unit is too long to write",
            &"a unit has at most 1,024 bytes",
        )
    })
}

impl FromStr for Unit {
    type Err = Error;

    // Inlined, it would build the unit apart and then move it.
    #[inline(never)]
    fn from_str(code: &str) -> Result<Self, Error> {
        let mut resolved = Resolved::ONE;
        resolve_strict(&mut resolved, code, Case::Sensitive)?;
        if resolved.arbitrary.is_some() || code.len() > INLINE {
            return Self::of_resolved(&resolved, code);
        }
        // Built in place: moving a unit through each fallible step would take a third of the time.
        let mut unit = Ok(Self {
            measure: Measure::of_fixed_bases(&resolved),
            text: Text::Inline(Buffer::new()),
        });
        if let Ok(Self { text: Text::Inline(text), .. }) = &mut unit {
            let _ = text.write_str(code);
        }
        unit
    }
}

impl Unit {
    #[inline(never)]
    fn of_resolved(resolved: &Resolved, code: &str) -> Result<Self, Error> {
        Ok(Self { measure: Measure::from_resolved(resolved)?, text: Text::new(code)? })
    }

    /// Checks that `code` is strict, case-sensitive UCUM.
    #[inline]
    pub fn validate(code: &str) -> Result<(), Error> {
        resolve_strict(&mut Resolved::ONE.clone(), code, Case::Sensitive)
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
    #[inline]
    pub fn parse_case_insensitive(code: &str) -> Result<Self, Error> {
        resolve_strict(&mut Resolved::ONE.clone(), code, Case::Insensitive)?;
        let sensitive = |symbol: &str| Symbol::find(symbol.as_bytes(), Case::Insensitive);
        compose(&respelled(code, sensitive))?.as_str().parse()
    }

    /// Reads a unit as people type or paste it, and translates it to UCUM.
    ///
    /// Text with two plausible readings is an error that names them. The guide lists
    /// [what it takes](crate::units#everyday-spellings), and the few valid codes, such as `ft`,
    /// that it reads in their everyday sense.
    ///
    /// ```
    /// # use ucum_core::Unit;
    /// assert_eq!(Unit::parse_lenient("kilometres per hour")?.to_string(), "km/h");
    /// assert_eq!(Unit::parse_lenient("W/(m·°C)")?.to_string(), "W/(m.K)");
    /// assert!(Unit::parse_lenient("gal").is_err());
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    #[inline]
    pub fn parse_lenient(text: &str) -> Result<Self, Error> {
        Self::lenient(text, None)
    }

    #[inline]
    pub(crate) fn lenient(text: &str, vocabulary: Option<Vocabulary<'_>>) -> Result<Self, Error> {
        Error::check_length(text)?;
        if let Some(unit) = text.contains('"').then(|| Self::stored(text).ok()).flatten() {
            return Ok(unit);
        }
        let code = translate(text, vocabulary)
            .map_err(|fault| Error::from_fault(text, &fault, Reader::Lenient))?;
        Self::stored(code.as_str()).map_err(|error| error.at(text, 0..text.len()))
    }

    #[inline]
    pub(crate) fn coherent(dimension: DynDimension) -> Self {
        Self { text: Text::Coherent, measure: Measure::new(dimension, Mapping::COHERENT) }
    }

    /// Its text if it holds one, which has all its annotations and all that it can be warned of.
    #[inline]
    fn held_text(&self) -> Option<&str> {
        match &self.text {
            Text::Inline(text) => Some(text.as_str()),
            #[cfg(feature = "alloc")]
            Text::Heap(text) => Some(text),
            Text::Coherent => None,
        }
    }

    #[inline]
    pub(crate) fn text(&self, form: Form) -> impl Display {
        let shown = |symbol: &str| {
            symbol
                .starts_with('"')
                .then(|| Base::from_unit_text(symbol))?
                .map(|base| base.unit_text(Form::Shown))
        };
        fmt::from_fn(move |f| match self.held_text() {
            None => self.bases().coherent_text(form).fmt(f),
            Some(text) if form == Form::Shown && text.contains('"') => {
                respelled(text, shown).fmt(f)
            }
            Some(text) => f.write_str(text),
        })
    }

    #[inline]
    pub(crate) fn stored_code(&self) -> Result<Code, Error> {
        compose(&self.text(Form::Stored))
    }

    /// Its text for an error.
    #[inline]
    pub(crate) fn shown(&self) -> Code {
        Code::format(self).unwrap_or_default()
    }

    /// Its dimension, which is as fine as the types'.
    #[inline]
    pub fn dimension(&self) -> DynDimension {
        self.bases().clone()
    }

    /// Its dimension, borrowed.
    #[inline]
    pub(crate) fn bases(&self) -> &DynDimension {
        &self.measure.dimension
    }

    /// Its dimension over UCUM's seven bases.
    #[inline]
    pub fn ucum_dimension(&self) -> UcumDimension {
        UcumDimension::of(self.bases())
    }

    /// Whether [`Converter::new`](crate::Converter::new) takes the two. This is UCUM's verdict,
    /// except that the same arbitrary units on both sides are commensurable.
    #[inline]
    pub fn is_commensurable(&self, other: &Self) -> bool {
        self.measure.ucum_bridge(&other.measure).is_some()
    }

    /// Whether it is not linear, as `Cel`, `dB` and `[pH]` are not.
    #[inline]
    pub fn is_special(&self) -> bool {
        self.measure.scale.special.is_some()
    }

    /// Whether it has an arbitrary unit, such as `[IU]`, that does not cancel.
    #[inline]
    pub fn is_arbitrary(&self) -> bool {
        self.bases().open_terms().iter().any(|term| term.0.is_arbitrary())
    }
}

/// A valid text, with other spellings for some of its symbols.
fn respelled<S: Display>(text: &str, spelling: impl Fn(&str) -> Option<S>) -> impl Display {
    fmt::from_fn(move |f| {
        Tokens::of_valid(text).try_for_each(|token| {
            let written = &text[token.span];
            match spelling(written).filter(|_| token.kind == TokenKind::Symbol) {
                Some(symbol) => write!(f, "{symbol}{}", exponent_text(token.exponent)),
                None => write!(f, "{written}{}", exponent_text(token.exponent)),
            }
        })
    })
}

impl DynDimension {
    /// The unit in which typed quantities of this dimension are held and printed.
    #[inline]
    pub fn coherent_unit(&self) -> Result<Unit, Error> {
        Unit::stored(compose(&self.coherent_text(Form::Stored))?.as_str())
    }
}

impl PartialEq for Unit {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.bases() == other.bases() && self.measure.scale == other.measure.scale
    }
}

impl Eq for Unit {}

impl Hash for Unit {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let scale = &self.measure.scale;
        (self.bases(), scale.function(), scale.factor.round(Width::F64).map(f64::to_bits))
            .hash(state);
    }
}

impl Display for Unit {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::pad(f, &self.text(Form::Shown), fmt::Alignment::Left)
    }
}

impl fmt::Debug for Unit {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Unit({self})")
    }
}
