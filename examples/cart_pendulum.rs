//! Balances a pendulum on a cart: linearizes it, makes it discrete, and finds the optimal state feedback.

#[path = "support/filters.rs"]
mod filters;

use ucum_core::linear::{Column, Covariance, Dual, Matrix, Scalar, State, linearize};
use ucum_core::prelude::*;

#[derive(Clone, Copy, Default, State)]
struct Cart<V = f64> {
    position: Quantity<Length, V>,
    speed: Quantity<Velocity, V>,
    tilt: Quantity<Angle, V>,
    spin: Quantity<AngularVelocity, V>,
}

#[derive(Clone, Copy, Default, State)]
struct Push<V = f64> {
    force: Quantity<Force, V>,
}

/// The cart with a push that is held for one step.
#[derive(Clone, Copy, Default, State)]
struct Driven<V = f64> {
    cart: Cart<V>,
    push: Push<V>,
}

const CART: Quantity<Mass> = unit!(1 "kg");
const BOB: Quantity<Mass> = unit!(200 "g");
const ROD: Quantity<Length> = unit!(50 "cm");
const GRAVITY: Quantity<Acceleration> = unit!(9.8 "m/s2");
const STEP: Quantity<Time> = unit!(10 "ms");

fn motion<V: Scalar>(Driven { cart, push }: Driven<V>) -> Column<Driven<V>, Frequency, V> {
    let (bob, rod, gravity) = (BOB.lift::<V>(), ROD.lift::<V>(), GRAVITY.lift::<V>());
    let (sin, cos) = cart.tilt.sin_cos();
    let swing = bob * sin * ((rod * cart.spin.powi::<2>()).without_angle() - gravity * cos);
    let along = (push.force + swing) / (CART.lift::<V>() + bob * sin * sin);
    let rates = Column::<Cart<V>, Frequency, V>::zeros()
        .with_entry(Cart::position, cart.speed)
        .with_entry(Cart::speed, along)
        .with_entry(Cart::tilt, cart.spin)
        .with_entry(Cart::spin, ((gravity * sin - along * cos) / rod).with_angle());
    Column::<Driven<V>, Frequency, V>::zeros().with_entry(Driven::cart, rates)
}

/// A quadratic cost of the state `X`: `x.transpose() * cost * x` is a plain number.
type Cost<X> = Matrix<Dual<X>, X>;

/// Iterates Riccati's equation. It gives the gain in `u = -k * x`, and the cost from a state on.
fn regulator<X: State, U: State>(
    a: Matrix<X, X>,
    b: Matrix<X, U>,
    q: Cost<X>,
    r: Cost<U>,
) -> Option<(Matrix<U, X>, Cost<X>)> {
    (0..2000).try_fold((Matrix::zeros(), q), |(_, p), _| {
        let k = (r + b.transpose() * p * b).solve(b.transpose() * p * a)?;
        let closed = a - b * k;
        Some((k, q + k.transpose() * r * k + closed.transpose() * p * closed))
    })
}

/// By Bryson's rule, each field costs 1 at the largest value that is acceptable.
fn costs() -> Option<(Cost<Cart>, Cost<Push>)> {
    let cart = Cart {
        position: unit!(20 "cm"),
        speed: unit!(1 "m/s"),
        tilt: unit!(5 "deg"),
        spin: unit!(1 "rad/s"),
    };
    let push = Push { force: unit!(10 "N") };
    Covariance::from_deviations(cart)
        .try_inverse()
        .zip(Covariance::from_deviations(push).try_inverse())
}

fn design() -> Option<(Matrix<Push, Cart>, Cost<Cart>)> {
    let held = (linearize(motion, Driven::<f64>::default()).1 * STEP).exp();
    let (q, r) = costs()?;
    regulator(held.get(Driven::cart, Driven::cart), held.get(Driven::cart, Driven::push), q, r)
}

/// The full equations under that feedback, from a tilt.
fn run(gain: Matrix<Push, Cart>, tilt: Quantity<Angle>) -> impl Iterator<Item = Driven> {
    let drive = move |cart: Cart| Driven { cart, push: (-gain * Column::from(cart)).state() };
    let first = drive(Cart { tilt, ..Cart::default() });
    std::iter::successors(Some(first), move |&now| {
        Some(drive(filters::rk4(motion, now, STEP).cart))
    })
}

fn main() {
    let (gain, _) = design().expect("the push has a cost");
    println!("{gain:.2}\n");
    for Driven { cart, push } in run(gain, unit!(15 "deg")).step_by(40).take(10) {
        println!(
            "{:8.1} {:9.2} {:8.2}",
            in_unit!(cart.position, "cm"),
            in_unit!(cart.tilt, "deg"),
            push.force
        );
    }
}

#[test]
fn the_linear_model_is_the_textbooks() {
    let (_, a) = linearize(motion, Driven::<f64>::default());
    let (a, b) = (a.get(Driven::cart, Driven::cart), a.get(Driven::cart, Driven::push));
    let ratios = [
        a.get(Cart::speed, Cart::tilt) / (-BOB * GRAVITY / CART / unit!("rad")),
        a.get(Cart::spin, Cart::tilt) / ((CART + BOB) * GRAVITY / (CART * ROD)),
        b.get(Cart::speed, Push::force) * CART,
        b.get(Cart::spin, Push::force) * -(CART * ROD) / unit!("rad"),
    ];
    assert!(ratios.iter().all(|&ratio| (ratio - 1.0).abs() < 1e-14), "{ratios:?}");
}

#[test]
fn the_pendulum_stands_up_at_the_cost_that_riccati_foretells() {
    fn cost<X: State>(x: X, weights: Cost<X>) -> Quantity<Dimensionless> {
        (Column::from(x).transpose() * weights * Column::from(x)).trace()
    }
    let ((gain, ahead), (q, r)) = (design().unwrap(), costs().unwrap());
    let steps: Vec<Driven> = run(gain, unit!(0.01 "deg")).take(2000).collect();
    let spent: Quantity<Dimensionless> =
        steps.iter().map(|now| cost(now.cart, q) + cost(now.push, r)).sum();
    assert!((spent / cost(steps[0].cart, ahead) - 1.0).abs() < 1e-6);
    assert!(run(gain, unit!(15 "deg")).nth(1000).unwrap().cart.tilt.abs() < unit!(0.001 "deg"));
}
