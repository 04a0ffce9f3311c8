//! A number with a unit that is known at run time.

use super::dimension::ucum::UNITS;
use super::dimension::{DynDimension, fallible_operators, ratio};
use super::mismatch::cannot_convert;
use super::unit::Unit;
use crate::convert::Route;
use crate::dimension::{Base, Exponent};
use crate::error::{Error, ErrorKind, finite};
use crate::format;
use core::fmt;
use core::ops::Neg;
use ucum_exact::display::printer;
use ucum_exact::number::{Decimal, Magnitude, Width};
use ucum_exact::symbols::Place;
use ucum_syntax::unit::{Operator, Part, Term, Terms};

/// A number that keeps its [`Unit`], with checked arithmetic.
///
/// Its operators return a `Result`. They follow the same fine dimensions as the types, so a mole
/// is not a number here. Arithmetic in a special unit, or on NaN or infinity, is an error, and so
/// is a result outside `f64`. Comparison is exact, and takes each number as the decimal that
/// prints it.
///
/// ```
/// use ucum_core::{DynQuantity, Quantity, Velocity};
///
/// let distance: DynQuantity = "18 km".parse()?;
/// let speed = (distance / "0.5 h".parse::<DynQuantity>()?)?;
/// assert_eq!(speed.to_string(), "36 km/h");
/// assert_eq!(speed, "10 m/s".parse()?);
///
/// let typed: Quantity<Velocity> = speed.try_into()?;
/// assert_eq!(typed.si_value(), 10.0);
/// # Ok::<(), ucum_core::Error>(())
/// ```
///
/// # Marks
///
/// Some units say more than their size: an origin (`{gauge}`, `{absolute}`, `{above:…}`), a basis (`{as_N}`, `{FEU}`,
/// `{DDU}`), a kind (`Gy`, `Sv`, `eq`) or a difference (`Δ°C`, stored as `{delta}`). A sum, a conversion or a
/// comparison is refused between two different marks of one sort, and between a difference and a scale with an offset.
/// There `==` is false, and [`try_cmp`](Self::try_cmp) says why. A unit with no origin is compatible with every origin,
/// and the same holds for a basis and a kind. Also, a sum keeps the marks of both sides.
///
/// A temperature that comes from a subtraction, a product or a [`Quantity`](crate::Quantity) may be a difference, and is marked so. `Display` writes it as
/// plain `K`. If it is an absolute temperature, convert it to `K`, which drops that mark.
///
/// It can hold, print and store a [suspect](Unit::warnings) code, such as `ft`. The error comes when it is converted
/// to, or combined with, another unit or a type.
///
/// ```
/// let read = str::parse::<ucum_core::DynQuantity>;
/// assert!((read("1 mg/L{as_N}")? + read("1 mg/L{as_NO3}")?).is_err());
/// assert!((read("1 {cells}/uL")? + read("1 {WBC}/uL")?).is_ok());
/// # Ok::<(), ucum_core::Error>(())
/// ```
#[derive(Clone)]
pub struct DynQuantity {
    value: f64,
    unit: Unit,
}

impl DynQuantity {
    /// A number of a unit. `value * unit` gives the same.
    pub const fn new(value: f64, unit: Unit) -> Self {
        Self { value, unit }
    }

    /// Its number, in its own unit.
    #[doc(alias("magnitude"))]
    pub const fn value(&self) -> f64 {
        self.value
    }

    /// Its unit.
    #[doc(alias("units"))]
    pub const fn unit(&self) -> &Unit {
        &self.unit
    }

    /// Its dimension.
    #[doc(alias("dimensionality"))]
    pub fn dimension(&self) -> DynDimension {
        self.unit.dimension()
    }

    /// Shows it in the print symbols of its unit, which it keeps.
    pub fn human(&self) -> impl fmt::Display {
        printer(|f| {
            format::for_people(
                f,
                &crate::number::written(&self.value, false),
                &self.unit.terms.symbols(Place::AfterNumber),
            )
        })
    }

    pub(crate) fn route(from: &Unit, to: &Unit) -> Result<Route, Error> {
        if from.bases() != to.bases() {
            return Err(cannot_convert(from, to));
        }
        Route::new(&from.meaning.mapping, &to.meaning.mapping, &Magnitude::ONE)
    }

    /// Its number in another unit, as exactly as [`convert`](crate::convert) gives it.
    ///
    /// ```
    /// let speed: ucum_core::DynQuantity = "10 m/s".parse()?;
    /// assert_eq!(speed.value_in(&"km/h".parse()?)?, 36.0);
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the dimensions or the [marks](Self#marks) differ, if the value is not finite or is outside a scale's domain, or if the result is out of range.
    #[doc(alias("m_as"))]
    pub fn value_in(&self, unit: &Unit) -> Result<f64, Error> {
        let route = Self::route(&self.unit, unit)?;
        unit.meet(&self.unit)?;
        route.apply_float(self.value)
    }

    /// The same quantity in another unit. It keeps its origin and its basis, so `2 bar{gauge}` in `kPa` is `200 kPa{gauge}`.
    ///
    /// ```
    /// let speed: ucum_core::DynQuantity = "10 m/s".parse()?;
    /// assert_eq!(speed.convert_to(&"km/h".parse()?)?.to_string(), "36 km/h");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the dimensions or the [marks](Self#marks) differ, if the value is not finite or is outside a scale's domain, or if the result is out of range.
    #[doc(alias("to", "ito"))]
    pub fn convert_to(&self, unit: &Unit) -> Result<Self, Error> {
        Ok(Self::new(self.value_in(unit)?, unit.keeping_marks_of(&self.unit)?))
    }

    /// UCUM's canonical form: the same quantity in `m`, `g`, `s`, `rad`, `K`, `C` and `cd`, with
    /// moles and bits as numbers. Arbitrary units stay.
    ///
    /// ```
    /// # use ucum_core::DynQuantity;
    /// assert_eq!("2 N".parse::<DynQuantity>()?.canonical()?.to_string(), "2000 m.g.s-2");
    /// assert_eq!("20 Cel".parse::<DynQuantity>()?.canonical()?.to_string(), "293.15 K");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the value is not finite or is outside its scale's domain, or if the result is out of range.
    #[doc(alias("to_base_units", "to_root_units"))]
    pub fn canonical(&self) -> Result<Self, Error> {
        let unit = Unit::build(|terms| {
            let times =
                |terms: &Terms| if terms.count() == 0 { Operator::None } else { Operator::Times };
            for (&symbol, &exponent) in UNITS.iter().zip(&self.unit.ucum_dimension().exponents()) {
                if exponent != 0 {
                    terms.push(Term::power(times(terms), symbol, exponent))?;
                }
            }
            for (base, exponent) in self.unit.bases().bases() {
                if base.position().is_none() || *base == Base::MONEY.0 {
                    terms.push(Term::of_base(times(terms), base, exponent))?;
                }
            }
            if terms.count() == 0 {
                terms.push_plain(Operator::None, Part::Number, "1")
            } else {
                Ok(())
            }
        })?;
        let bridge = self.unit.bases().bridge(unit.bases()).ok_or_else(Error::exponent_limit)?;
        let route = Route::new(&self.unit.meaning.mapping, &unit.meaning.mapping, &bridge)?;
        Ok(Self::new(route.apply_float(self.value)?, unit))
    }

    /// Its number, if it can take part in arithmetic.
    pub(crate) fn operand(&self) -> Result<f64, Error> {
        if self.unit.is_special() { Err(self.unit.not_linear()) } else { finite(self.value) }
    }

    #[inline]
    fn result(value: f64, nonzero: bool, unit: &Unit) -> Result<Self, Error> {
        in_range(value, nonzero).map(|value| Self::new(value, unit.clone()))
    }

    fn sum(&self, other: &Self, sign: f64) -> Result<Self, Error> {
        let (ours, _) = (self.operand()?, other.operand()?);
        let value = in_range(ours + sign * other.value_in(&self.unit)?, false)?;
        Ok(Self::new(value, self.unit.of_sum(&other.unit, sign < 0.0)?))
    }

    /// So many of its unit times a power of the other's.
    fn product(&self, other: &Self, power: Exponent, value: f64) -> Result<Self, Error> {
        self.unit.check_factor().and_then(|()| other.unit.check_factor())?;
        let mut product = Ok(Self::new(value, Unit::empty()));
        if let Ok(Self { unit, .. }) = &mut product
            && let Err(error) = unit
                .become_product(&[(&self.unit, Exponent::ONE), (&other.unit, power)])
                .and_then(|()| unit.mark_as_difference())
        {
            product = Err(error);
        }
        product
    }

    fn plus(&self, other: &Self) -> Result<Self, Error> {
        self.sum(other, 1.0)
    }

    fn minus(&self, other: &Self) -> Result<Self, Error> {
        self.sum(other, -1.0)
    }

    fn times(&self, other: &Self) -> Result<Self, Error> {
        let (a, b) = (self.operand()?, other.operand()?);
        self.product(other, Exponent::ONE, in_range(a * b, a != 0.0 && b != 0.0)?)
    }

    fn over(&self, other: &Self) -> Result<Self, Error> {
        let (a, b) = (self.operand()?, divisor(other.operand()?)?);
        self.product(other, -Exponent::ONE, in_range(a / b, a != 0.0)?)
    }

    /// A whole power.
    ///
    /// ```
    /// assert_eq!("3 cm".parse::<ucum_core::DynQuantity>()?.powi(2)?.to_string(), "9 cm2");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a unit is special or suspect, if the result's unit passes a limit, or if its number is out of range.
    pub fn powi(&self, power: i32) -> Result<Self, Error> {
        let power = ratio(power, 1)?;
        self.unit.check_factor()?;
        Self::raised(self.operand()?, power.numerator(), Unit::product(&[(&self.unit, power)])?)
    }

    pub(crate) fn raised(value: f64, power: i32, unit: Unit) -> Result<Self, Error> {
        let value = if power < 0 { divisor(value)? } else { value };
        let number = Decimal::shortest(value, Width::F64);
        let Some(size) = Magnitude::from_decimal(&Decimal { negative: false, ..number }) else {
            return Ok(Self::new(if power == 0 { 1.0 } else { 0.0 }, unit));
        };
        let raised = Decimal::new(number.negative && power % 2 != 0, 1, 0)
            .times(&size.powi(power), Width::F64);
        Ok(Self::new(raised.ok_or_else(|| Error::out_of_range(Width::F64))?, unit))
    }
}

/// `nonzero` says that the true result is not zero.
fn in_range(value: f64, nonzero: bool) -> Result<f64, Error> {
    if value.is_finite() && (value != 0.0 || !nonzero) {
        Ok(value)
    } else {
        Err(Error::out_of_range(Width::F64))
    }
}

fn divisor(value: f64) -> Result<f64, Error> {
    if value == 0.0 {
        Err(Error::new(ErrorKind::Domain, &"division by zero", &"check the divisor first"))
    } else {
        Ok(value)
    }
}

impl Unit {
    /// UCUM's canonical form: the unit's magnitude in the base units. A special unit has none, but
    /// a quantity of it does: see [`DynQuantity::canonical`].
    ///
    /// ```
    /// # use ucum_core::Unit;
    /// let canonical = "mg/dL".parse::<Unit>()?.canonical()?;
    /// assert_eq!((canonical.value(), canonical.unit().to_string()), (10.0, "m-3.g".into()));
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// For a special unit, or if the magnitude is out of range.
    pub fn canonical(&self) -> Result<DynQuantity, Error> {
        let one = DynQuantity::new(1.0, self.clone());
        one.operand().and_then(|_| one.canonical())
    }
}

impl Base {
    /// One of its coherent unit.
    pub fn unit(&self) -> DynQuantity {
        DynQuantity::new(
            1.0,
            DynDimension::from(*self).unit_of_any_length().expect("one base is a short unit"),
        )
    }
}

fallible_operators!(DynQuantity: Add add plus, Sub sub minus, Mul mul times, Div div over);

type Checked = Result<DynQuantity, Error>;

operator!(Mul mul [] |n: f64, unit: Unit| -> DynQuantity { DynQuantity::new(n, unit) });
operator!(Mul mul [] |n: f64, unit: &Unit| -> DynQuantity { n * unit.clone() });
operator!(Div div [] |n: f64, unit: Unit| -> Checked { n / &unit });
operator!(Div div [] |n: f64, unit: &Unit| -> Checked { Ok(DynQuantity::new(n, unit.recip()?)) });
operator!(Mul mul [] |q: &DynQuantity, n: f64| -> Checked { DynQuantity::result(q.operand()? * finite(n)?, q.value != 0.0 && n != 0.0, &q.unit) });
operator!(Div div [] |q: &DynQuantity, n: f64| -> Checked { DynQuantity::result(q.operand()? / divisor(finite(n)?)?, q.value != 0.0, &q.unit) });
operator!(Mul mul [] |q: DynQuantity, n: f64| -> Checked { &q * n });
operator!(Div div [] |q: DynQuantity, n: f64| -> Checked { &q / n });
operator!(Mul mul [] |n: f64, q: &DynQuantity| -> Checked { q * n });
operator!(Mul mul [] |n: f64, q: DynQuantity| -> Checked { &q * n });
operator!(Div div [] |n: f64, q: &DynQuantity| -> Checked { DynQuantity::new(n, Unit::of_symbols(&[])) / q });
operator!(Div div [] |n: f64, q: DynQuantity| -> Checked { n / &q });

impl Neg for DynQuantity {
    type Output = Checked;

    fn neg(self) -> Checked {
        Ok(Self::new(-self.operand()?, self.unit))
    }
}

impl fmt::Display for DynQuantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &crate::number::written(&self.value, false), &self.unit)
    }
}

impl fmt::Debug for DynQuantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &printer(|f| fmt::Debug::fmt(&self.value, f)), &self.unit)
    }
}
