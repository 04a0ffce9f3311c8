//! Generic code compiles with no `where` clause.

#[path = "../../examples/support/rk4.rs"]
mod rk4;

use crate::support::assert_close;
use ucum_core::prelude::*;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Pid<In: Dimension, Out: Dimension> {
    gain: Quantity<Quotient<Out, In>>,
    integral_time: Quantity<Time>,
    derivative_time: Quantity<Time>,
    integral: Quantity<Product<In, Time>>,
    previous: Quantity<In>,
}

impl<In: Dimension, Out: Dimension> Pid<In, Out> {
    fn update(&mut self, error: Quantity<In>, dt: Quantity<Time>) -> Quantity<Out> {
        self.integral += error * dt;
        let slope = (error - std::mem::replace(&mut self.previous, error)) / dt;
        let total = error
            + (self.integral / self.integral_time).simplify()
            + (slope * self.derivative_time).simplify();
        (self.gain * total).simplify()
    }
}

#[test]
fn one_controller_serves_any_two_dimensions() {
    let (integral_time, derivative_time) = (unit!(4 "s"), unit!(1 "s"));
    let mut heater = Pid::<Temperature, Power> {
        gain: unit!(10 "W/K"),
        integral_time,
        derivative_time,
        ..Pid::default()
    };
    let mut cruise = Pid::<Velocity, Force> {
        gain: unit!(100 "N.s/m"),
        integral_time,
        derivative_time,
        ..Pid::default()
    };
    // gain x (2 + 2 x 2 / 4 + 2 / 2 x 1)
    assert_eq!(heater.update(unit!(2 "K"), unit!(2 "s")), unit!(40 "W"));
    assert_eq!(cruise.update(unit!(2 "m/s"), unit!(2 "s")), unit!(400 "N"));
}

#[test]
fn one_integrator_serves_any_dimension() {
    fn decay<D: Dimension>(start: Quantity<D>) -> Quantity<D> {
        (0..100).fold([start], |y, _| {
            rk4::step(|_, [y]| [-y / unit!(1 "s")], Quantity::ZERO, y, unit!(10 "ms"))
        })[0]
    }
    assert_close(decay(unit!(1 "V")).si_value(), (-1f64).exp(), 1e-9);
    assert_close(decay(unit!(1 "[IU]/m3")).si_value(), (-1f64).exp(), 1e-9);
}

#[test]
fn generic_results_come_back_to_the_input_s_type() {
    fn weighted_mean<D: Dimension, W: Dimension>(
        items: &[(Quantity<D>, Quantity<W>)],
    ) -> Quantity<D> {
        let total: Quantity<Product<D, W>> = items.iter().map(|&(x, w)| x * w).sum();
        (total / items.iter().map(|item| item.1).sum::<Quantity<W>>()).simplify()
    }
    fn diagonal<D: Dimension>(a: Quantity<D>, b: Quantity<D>) -> Quantity<D> {
        (a * a + b * b).sqrt().simplify()
    }
    fn step<D: Dimension>(k: Quantity<Quotient<D, Time>>, h: Quantity<Time>) -> Quantity<D>
    where
        Quotient<D, Time>: Dimension<Times<Time> = D>,
    {
        k * h
    }
    assert_eq!(
        weighted_mean(&[(unit!(1 "m"), unit!(3 "kg")), (unit!(5 "m"), unit!(1 "kg"))]),
        unit!(2 "m")
    );
    assert_eq!(diagonal(unit!(3 "V"), unit!(4 "V")), unit!(5 "V"));
    assert_eq!(step::<Length>(unit!(3 "m/s"), unit!(2 "s")), unit!(6 "m"));
}

#[test]
fn a_generic_formula_of_thirty_operators_compiles() {
    fn long<A: Dimension, B: Dimension, V: ucum_core::Float>(
        a: Quantity<A, V>,
        b: Quantity<B, V>,
    ) -> Quantity<A, V> {
        let mut a = a;
        a += a - a;
        let first = a * b / a * a / b * b / a * a / b * b / a * a / b * b / a;
        (first * a / b * b / a * a / b * b / a * a / b * b / a * a / b * b / b)
            .simplify::<Quotient<A, Dimensionless>>()
            .simplify()
    }
    assert_eq!(long(unit!(2 "N"), unit!(4 "s")), unit!(2 "N"));
}

#[test]
fn users_implement_their_traits_for_spelled_dimensions() {
    trait Label {
        const TEXT: &str;
    }
    impl Label for dim!("m/s4") {
        const TEXT: &str = "snap";
    }
    impl Label for dim!("m/s5") {
        const TEXT: &str = "crackle";
    }
    assert_eq!([<Quotient<Jerk, Time>>::TEXT, <dim!("m/s5")>::TEXT], ["snap", "crackle"]);
}
