//! The methods that arrays and matrices share. One impl serves both, so that `Quantity::iter` names
//! one function whichever features are on.

use crate::Quantity;

pub trait Array {
    type Item;
    fn count(&self) -> usize;
    fn items(&self) -> impl Iterator<Item = Self::Item>;
}

pub trait At<I>: Array {
    fn at(&self, index: I) -> Option<Self::Item>;
}

/// These are for an `ndarray` array or a `nalgebra` matrix.
impl<D, V: Array> Quantity<D, V> {
    /// The number of elements.
    pub fn len(&self) -> usize {
        self.value.count()
    }

    /// Whether there are no elements.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The element at an index, or `None` if it is out of bounds.
    pub fn get<I>(&self, index: I) -> Option<Quantity<D, V::Item>>
    where
        V: At<I>,
    {
        self.value.at(index).map(Quantity::holding)
    }

    /// The elements: an array's in logical order, and a matrix's down each column in turn.
    pub fn iter(&self) -> impl Iterator<Item = Quantity<D, V::Item>> {
        self.value.items().map(Quantity::holding)
    }
}
