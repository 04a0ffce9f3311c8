use ucum_core::prelude::*;

fn scaled<V: std::ops::Mul<Output = V>>(x: Quantity<Length, V>, s: V) -> Quantity<Length, V> {
    x * s
}

fn main() {}
