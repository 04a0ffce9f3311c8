//! A list that is held inline while it is short.

use crate::grammar::FaultKind;
use core::ops::{Deref, DerefMut};

/// Up to `N` items inline. More go to the heap, or without an allocator are refused.
///
/// `smallvec` would need an allocator, and add to every user's build.
#[derive(Clone, Debug, Default)]
pub enum List<T, const N: usize> {
    #[default]
    Empty,
    /// The length, and the items followed by filling.
    Inline(u8, [T; N]),
    #[cfg(feature = "alloc")]
    Heap(alloc::vec::Vec<T>),
}

impl<T: Copy, const N: usize> List<T, N> {
    #[cfg_attr(not(any(debug_assertions, target_os = "none")), inline(always))]
    pub fn push(&mut self, item: T) -> Result<(), FaultKind> {
        match self {
            Self::Inline(length, items) if usize::from(*length) < N => {
                items[usize::from(*length)] = item;
                *length += 1;
            }
            _ => return self.extend(&[item]),
        }
        Ok(())
    }

    #[inline(never)]
    pub fn extend(&mut self, more: &[T]) -> Result<(), FaultKind> {
        if let (Self::Empty, [first, ..]) = (&self, more) {
            self.start(*first);
        }
        match self {
            Self::Empty => {}
            Self::Inline(length, items) if usize::from(*length) + more.len() <= N => {
                items[usize::from(*length)..][..more.len()].copy_from_slice(more);
                *length += more.len() as u8;
            }
            _ => return self.spill(more),
        }
        Ok(())
    }

    /// It is apart, since the items are put together on the stack. A long list starts as `Inline` instead.
    fn start(&mut self, filling: T) {
        *self = Self::Inline(0, [filling; N]);
    }

    #[cfg(feature = "alloc")]
    #[cold]
    fn spill(&mut self, more: &[T]) -> Result<(), FaultKind> {
        if !matches!(self, Self::Heap(_)) {
            *self = Self::Heap(self.to_vec());
        }
        if let Self::Heap(items) = self {
            items.extend_from_slice(more);
        }
        Ok(())
    }

    #[cfg(not(feature = "alloc"))]
    fn spill(&mut self, _more: &[T]) -> Result<(), FaultKind> {
        Err(FaultKind::NeedsAlloc)
    }

    /// Keeps the first `kept` items.
    pub fn truncate(&mut self, kept: usize) {
        match self {
            Self::Empty => {}
            Self::Inline(length, _) => *length = usize::from(*length).min(kept) as u8,
            #[cfg(feature = "alloc")]
            Self::Heap(items) => items.truncate(kept),
        }
    }
}

impl<T, const N: usize> Deref for List<T, N> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        match self {
            Self::Empty => &[],
            Self::Inline(length, items) => &items[..usize::from(*length)],
            #[cfg(feature = "alloc")]
            Self::Heap(items) => items,
        }
    }
}

impl<T, const N: usize> DerefMut for List<T, N> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        match self {
            Self::Empty => &mut [],
            Self::Inline(length, items) => &mut items[..usize::from(*length)],
            #[cfg(feature = "alloc")]
            Self::Heap(items) => items,
        }
    }
}
