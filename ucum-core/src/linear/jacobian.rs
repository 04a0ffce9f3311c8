//! Derivatives of functions between states, by dual numbers.

use super::matrix::{Column, Matrix};
use super::space::Space;
use super::state::Differentiable;
use crate::Dimensionless;
use crate::linear::Scalar;
use nalgebra::DimName;
use num_dual::Dual;

/// The value of a function at a state, and its Jacobian there. It needs the feature `num-dual`.
///
/// Write the function for any number type. It is called with dual numbers, once for each number of
/// the state, so the derivatives are exact to rounding.
///
/// ```
/// use ucum_core::linear::{State, jacobian};
/// use ucum_core::{Real, prelude::*};
///
/// #[derive(Clone, Copy, State)]
/// struct Supply<V = f64> { voltage: Quantity<Voltage, V>, current: Quantity<Current, V> }
///
/// #[derive(Clone, Copy, State)]
/// struct Load<V = f64> { power: Quantity<Power, V> }
///
/// fn load<V: Real>(supply: Supply<V>) -> Load<V> {
///     Load { power: supply.voltage * supply.current }
/// }
///
/// let (value, j) = jacobian(load, Supply { voltage: unit!(12 "V"), current: unit!(2 "A") });
/// assert_eq!(value.power, unit!(24 "W"));
/// assert_eq!(j.get(Load::power, Supply::current), unit!(12 "W/A"));
/// ```
#[allow(clippy::type_complexity, reason = "an alias would hide the result from the reader")]
pub fn jacobian<X: Differentiable<V>, Y: Differentiable<Dual<V>>, V: Scalar>(
    function: impl Fn(X::With<Dual<V>>) -> Y,
    at: X,
) -> (Y::With<V>, Matrix<Y::With<V>, X, Dimensionless, V>)
where
    Dual<V>: Scalar,
{
    let (value, slopes) = linearize(|x| Column::from(function(x)), at);
    (value.state(), slopes)
}

/// Like [`jacobian`], for a function that gives a column with any dimension.
///
/// For a function that gives a state's rate of change, the matrix is the `a` of ẋ ≈ a·x.
///
/// ```
/// use ucum_core::linear::{Column, Scalar, State, linearize};
/// use ucum_core::prelude::*;
///
/// #[derive(Clone, Copy, State)]
/// struct Swing<V = f64> { angle: Quantity<Angle, V>, rate: Quantity<AngularVelocity, V> }
///
/// fn pendulum<V: Scalar>(x: Swing<V>) -> Column<Swing<V>, Frequency, V> {
///     let pull = unit!(-9.81 "rad/s2").lift::<V>() * x.angle.sin();
///     Column::zeros().with_entry(Swing::<V>::angle, x.rate).with_entry(Swing::<V>::rate, pull)
/// }
///
/// let (_, a) = linearize(pendulum, Swing { angle: unit!(0 "deg"), rate: unit!(0 "rad/s") });
/// assert_eq!(a.get(Swing::rate, Swing::angle), unit!(-9.81 "/s2"));
/// ```
#[allow(clippy::type_complexity, reason = "an alias would hide the result from the reader")]
pub fn linearize<X: Differentiable<V>, Y: Differentiable<Dual<V>>, D, V: Scalar>(
    function: impl Fn(X::With<Dual<V>>) -> Column<Y, D, Dual<V>>,
    at: X,
) -> (Column<Y::With<V>, D, V>, Matrix<Y::With<V>, X, D, V>)
where
    Dual<V>: Scalar,
{
    let (at, mut value, mut slopes) = (Column::from(at).numbers, Matrix::zeros(), Matrix::zeros());
    for column in 0..<X as Space>::Size::DIM {
        let seeded =
            |row: usize, _| Dual::new(at[row], if row == column { V::one() } else { V::zero() });
        let result = function(Column::holding_each(seeded).state());
        for (row, number) in result.numbers.iter().enumerate() {
            (value.numbers[row], slopes.numbers[(row, column)]) = (number.re, number.eps);
        }
    }
    (value, slopes)
}
