use ucum_core::prelude::*;

type Distance = Quantity<Length>;
type Duration = Quantity<Time>;

pub struct Car(Quantity<Quotient<Distance, Duration>>);

fn main() {}
