use ucum_core::prelude::*;

#[generic]
fn without_the_step<D: Dimension>(y: Quantity<D>, k: Quantity<Quotient<D, Time>>) -> Quantity<D> {
    y + k * 2.0
}

#[generic]
fn without_the_root<Signal: Dimension>(a: Quantity<Signal>) -> Quantity<Signal> {
    a * a
}

#[generic]
fn right_only_for_time<X: Dimension>(a: Quantity<X>, t: Quantity<Time>) -> f64 {
    (a / t).exp()
}

fn main() {}
