use ucum_core::prelude::*;

#[generic]
pub struct Gauge<D: Dimension>(Quantity<D>);

impl<D: Dimension> Gauge<D> {
    #[generic]
    pub fn read(&self) -> Quantity<D> {
        self.0
    }
}

#[generic]
pub trait Reads<D: Dimension> {}

#[generic]
pub fn unnamed(_: Quantity<impl Dimension>) {}

#[generic]
pub fn tied<A: Dimension<Times<Time> = B>, B: Dimension>(_: Quantity<A>, _: Quantity<B>) {}

#[generic(Length)]
pub fn with_an_argument() {}

fn main() {}
