use ucum_core::prelude::*;

fn step<D: Dimension>(k: Quantity<Quotient<D, Time>>, h: Quantity<Time>) -> Quantity<D> {
    k * h
}

fn main() {
    
}
