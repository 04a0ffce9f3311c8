//! A list that is held inline while it is short.

use crate::fault::FaultKind;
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
    /// An empty list whose room is made at once.
    #[cfg_attr(target_os = "none", inline(never))] // Keeps 3 kB of filling off its caller's stack.
    pub fn with_room(filling: T) -> Self {
        Self::Inline(0, [filling; N])
    }

    #[inline]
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

    #[inline(never)] // Keeps up to 3 kB of filling off its caller's stack.
    pub fn extend(&mut self, more: &[T]) -> Result<(), FaultKind> {
        if let (Self::Empty, [first, ..]) = (&self, more) {
            *self = Self::with_room(*first);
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

/// Lends `count` copies of `filling` to a job. Without an allocator, `count` is at most `N`.
#[cfg_attr(target_os = "none", inline(never))] // Saves 2 kB of stack while its caller fills a list.
pub fn with_slice<T: Copy, R, const N: usize>(
    filling: T,
    count: usize,
    job: impl FnOnce(&mut [T]) -> R,
) -> R {
    #[cfg(feature = "alloc")]
    if count > N {
        return job(&mut alloc::vec![filling; count]);
    }
    job(&mut [filling; N][..count])
}
