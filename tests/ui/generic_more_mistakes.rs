use ucum_core::prelude::*;

fn wait(_: Quantity<Time>) {}

pub struct Held<D: Dimension>(Quantity<D>, Quantity<Time>);

#[generic]
impl<D: Dimension> Held<D> {
    pub fn sum(&self) -> Quantity<D> {
        self.0 + self.1
    }

    pub fn argument(a: Quantity<D>) {
        wait(a);
    }

    pub fn is_later(&self) -> bool {
        self.0 > self.1
    }

    pub fn add(&mut self) {
        self.0 += self.1;
    }

    pub fn simplified(&self) -> Quantity<D> {
        (self.0 * self.1).simplify()
    }

    pub fn loses_its_angles(&self) -> Quantity<D> {
        self.0.without_angle()
    }
}

fn main() {}
