//! Dimension codes such as `MLT-2`: reading and writing them.

use super::DynDimension;
use crate::dimension::{Base, Exponent};
use crate::error::{Error, ErrorKind};
use crate::format;
use core::fmt::{self, Alignment};
use core::str::FromStr;
use ucum_exact::dimension::{BaseId, Exponents, Form, MAX_BASE_SYMBOL};
use ucum_exact::display::printer;
use ucum_exact::scan::Scan;
use ucum_syntax::lenient::{is_base_symbol, needs_no_quotes};
use ucum_syntax::report::quoted;

/// Reads a base as a unit writes it. An added one is taken to need its quotes, since only the lenient
/// reader's tables could tell otherwise.
pub fn quoted_base(text: &str) -> Option<BaseId> {
    let [b'"', .., b'"'] = text.as_bytes() else { return BaseId::find_built_in(text) };
    let (mut symbol, mut tag): (&str, u64) = (text.part(1..text.len() - 1), 0);
    if let Some(base) = BaseId::find_built_in(symbol) {
        return (!base.is_ucum()).then_some(base);
    } else if let Some(sign) = symbol.place_of("#") {
        let digits = symbol.after(sign + 1);
        for digit in digits.bytes() {
            tag = tag << 4 | u64::from(char::from(digit).to_digit(16)?);
        }
        symbol = (tag != 0 && digits.len() == 16).then_some(symbol.before(sign))?;
    }
    is_base_symbol(symbol).then(|| BaseId::added(symbol, tag, false))
}

impl Base {
    /// A base that its symbol alone identifies, such as a currency. It is never a base from
    /// [`base_dimension!`](crate::base_dimension).
    ///
    /// The symbol has 1 to 22 bytes, with no space, `"` or `#`, and is not a built-in base's.
    ///
    /// ```
    /// assert_eq!(ucum_core::Base::named("EUR")?.symbol(), "EUR");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the symbol is not of that form.
    pub fn named(symbol: &str) -> Result<Self, Error> {
        if is_base_symbol(symbol) && BaseId::find_built_in(symbol).is_none() {
            return Ok(Self(BaseId::added(symbol, 0, needs_no_quotes(symbol))));
        }
        let advice = format_args!(
            "choose a new symbol of 1 to {MAX_BASE_SYMBOL} bytes, with no space, `\"` or `#`"
        );
        Err(Error::new(
            ErrorKind::Definition,
            &format_args!("{} cannot be the symbol of a base", quoted(symbol)),
            &advice,
        ))
    }

    /// Reads the stored form of a base's unit: `[IU]`, `px`, `"EUR"` or `"EUR#…"`.
    pub(crate) fn from_unit_text(text: &str) -> Option<Self> {
        Some(Self(match quoted_base(text)? {
            base if base.is_added() => {
                BaseId::added(base.symbol(), base.tag(), needs_no_quotes(base.symbol()))
            }
            base => base,
        }))
    }

    /// Reads the base at the start of a dimension code, and gives its length.
    pub(crate) fn scan(code: &str) -> Option<(Self, usize)> {
        let length = match code.chars().next()? {
            '[' => code.find(']')? + 1,
            '"' => code[1..].find('"')? + 2,
            letter => return Some((Self::from_letter(letter)?, letter.len_utf8())),
        };
        Some((Self::from_unit_text(&code[..length])?, length))
    }
}

impl DynDimension {
    /// The normal form of its dimension code: `MLT-2`, or `1` for no dimension. Without `alloc`,
    /// the format `{:#}` writes it.
    ///
    /// The letters come in the order M L A D C T I N H J. A fraction is written `T-5/2`. Other
    /// bases follow, as `[IU]` or `"EUR"`.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(ucum_core::DynDimension::of::<Pressure>().code(), "ML-1T-2");
    /// ```
    #[cfg(feature = "alloc")]
    pub fn code(&self) -> alloc::string::String {
        alloc::format!("{self:#}")
    }

    /// Whether `code` parses.
    ///
    /// ```
    /// # use ucum_core::DynDimension;
    /// assert!(DynDimension::is_valid_code("L2M-1") && !DynDimension::is_valid_code("X"));
    /// ```
    pub fn is_valid_code(code: &str) -> bool {
        code.parse::<Self>().is_ok()
    }
}

/// Reads a code in any order, or what `Display` writes.
impl FromStr for DynDimension {
    type Err = Error;

    fn from_str(code: &str) -> Result<Self, Error> {
        Error::check_length(code)?;
        let mut dimension = Self::default();
        let mut at = 0;
        while code != "1" && (at == 0 || at < code.len()) {
            at += usize::from(at > 0 && code[at..].starts_with(' '));
            let (base, length) = Base::scan(&code[at..]).ok_or_else(|| {
                let advice = "use the letters M L A D C T I N H J, or `1` for no dimension";
                let length = code[at..].chars().next().map_or(0, char::len_utf8);
                Error::new(ErrorKind::Syntax, &"expected the letter of a base dimension", &advice)
                    .at(code, at..at + length)
            })?;
            let start = at + length;
            at = code.len()
                - code[start..]
                    .trim_start_matches(|c: char| c.is_ascii_digit() || "^+-/".contains(c))
                    .len();
            let written = &code[start..at];
            let exponent = if written.is_empty() {
                Ok(Exponent::ONE)
            } else {
                parse_exponent(written.strip_prefix('^').unwrap_or(written))
            };
            exponent
                .and_then(|exponent| dimension.add(base, exponent))
                .map_err(|error| error.at(code, start..at))?;
        }
        Ok(dimension)
    }
}

/// Reads `-2` or `5/2`.
pub fn parse_exponent(text: &str) -> Result<Exponent, Error> {
    use core::num::IntErrorKind::{NegOverflow, PosOverflow};
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    let number = |text: &str| {
        text.parse().map_err(|error: core::num::ParseIntError| match error.kind() {
            PosOverflow | NegOverflow => Error::exponent_limit(),
            _ => Error::new(
                ErrorKind::Syntax,
                &"the exponent is malformed",
                &"write it as in `L2`, `T-1` or `T-5/2`",
            ),
        })
    };
    super::ratio(number(above)?, number(below)?)
}

/// Writes `MLT-2` if it is `compact`, and else `M^1 L^1 T^-2`.
pub fn code(dimension: &Exponents, compact: bool) -> impl fmt::Display {
    printer(move |f| {
        let mut gap = None;
        for (base, exponent) in dimension.bases() {
            let (before, base) = (gap.unwrap_or(""), Base(*base).label(Form::Stored));
            match compact {
                true if exponent == 1 => write!(f, "{base}"),
                true => write!(f, "{base}{exponent}"),
                false => write!(f, "{before}{base}^{exponent}"),
            }?;
            gap = Some(" ");
        }
        if gap.is_none() { f.write_str("1") } else { Ok(()) }
    })
}

impl fmt::Display for DynDimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::pad(f, &code(&self.0, f.alternate()), Alignment::Left)
    }
}

impl fmt::Debug for DynDimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.terms()).finish()
    }
}
