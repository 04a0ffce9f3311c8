//! The classical Runge-Kutta method, written once for any dimension and with no `where` clause.

use ucum_core::prelude::*;

pub type Rate<D> = Quantity<Quotient<D, Time>>;

/// Advances `N` quantities of one dimension by the time `h`.
#[generic]
pub fn step<D: Dimension, const N: usize>(
    rates: impl Fn(Quantity<Time>, [Quantity<D>; N]) -> [Rate<D>; N],
    t: Quantity<Time>,
    y: [Quantity<D>; N],
    h: Quantity<Time>,
) -> [Quantity<D>; N] {
    let after = |k: [Rate<D>; N], h: Quantity<Time>| std::array::from_fn(|i| y[i] + k[i] * h);
    let k1 = rates(t, y);
    let k2 = rates(t + h / 2.0, after(k1, h / 2.0));
    let k3 = rates(t + h / 2.0, after(k2, h / 2.0));
    let k4 = rates(t + h, after(k3, h));
    after(std::array::from_fn(|i| (k1[i] + 2.0 * k2[i] + 2.0 * k3[i] + k4[i]) / 6.0), h)
}
