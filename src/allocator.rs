//! Memory for the binary. On Linux mimalloc stands in for `malloc`, in Z3 too.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::null_mut;

/// Each question gets a new context, and pages that were given back to the system would have to be cleared again for the next.
pub fn keep_freed_pages() {
    /// `mi_option_purge_delay` in `mimalloc.h`. The bindings have no name for it.
    const PURGE_DELAY: libmimalloc_sys::mi_option_t = 15;
    const NEVER: std::ffi::c_long = -1;
    // SAFETY: it only stores a number, and no other thread runs yet.
    unsafe { libmimalloc_sys::mi_option_set(PURGE_DELAY, NEVER) }
}

const GRAIN: usize = 16;
const SIZES: usize = 32;
const MAX_KEPT: u32 = 64;

/// Hands out the small block that was freed last, which is still in the processor's cache. mimalloc would first use up a page.
struct LastFreedFirst;

#[global_allocator]
static ALLOCATOR: LastFreedFirst = LastFreedFirst;

/// Free blocks of one size, each of which starts with the address of the next.
struct Stack {
    top: Cell<*mut u8>,
    count: Cell<u32>,
}

thread_local! {
    /// Without a destructor, so that it can be used at any time. The threads last as long as the process.
    static FREED: [Stack; SIZES] = const {
        [const { Stack { top: Cell::new(null_mut()), count: Cell::new(0) } }; SIZES]
    };
}

/// The stack for a small layout.
fn position(layout: Layout) -> Option<usize> {
    let position = layout.size().wrapping_sub(1) / GRAIN;
    (position < SIZES && layout.align() <= GRAIN).then_some(position)
}

/// What the system is asked for. All layouts of one stack come to the same.
fn rounded(layout: Layout) -> Layout {
    let small =
        position(layout).and_then(|it| Layout::from_size_align((it + 1) * GRAIN, GRAIN).ok());
    small.unwrap_or(layout)
}

// SAFETY: every block comes from `System` with the rounded layout, and goes back with it. While it is on a stack
// nothing else refers to it, and it is large and aligned enough for an address.
unsafe impl GlobalAlloc for LastFreedFirst {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        FREED.with(|stacks| match position(layout).map(|it| &stacks[it]) {
            Some(stack) if stack.count.get() > 0 => {
                stack.count.set(stack.count.get() - 1);
                let next = unsafe { stack.top.get().cast::<*mut u8>().read() };
                stack.top.replace(next)
            }
            _ => unsafe { System.alloc(rounded(layout)) },
        })
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        FREED.with(|stacks| match position(layout).map(|it| &stacks[it]) {
            Some(stack) if stack.count.get() < MAX_KEPT => {
                stack.count.set(stack.count.get() + 1);
                unsafe { block.cast::<*mut u8>().write(stack.top.replace(block)) }
            }
            _ => unsafe { System.dealloc(block, rounded(layout)) },
        })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        let wanted = unsafe { Layout::from_size_align_unchecked(size, layout.align()) };
        if position(layout).is_none() && position(wanted).is_none() {
            return unsafe { System.realloc(block, layout, size) };
        }
        let moved = unsafe { self.alloc(wanted) };
        if !moved.is_null() {
            unsafe {
                moved.copy_from_nonoverlapping(block, layout.size().min(size));
                self.dealloc(block, layout);
            }
        }
        moved
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn blocks_keep_their_contents_as_they_grow_shrink_and_are_reused() {
        let mut rows: Vec<Vec<u8>> = vec![Vec::new(); 100];
        for length in (0..700).chain((0..700).rev()) {
            for (mark, row) in (1..).zip(&mut rows) {
                row.resize(length, mark);
                row.shrink_to_fit();
            }
            assert!(
                (1..)
                    .zip(&rows)
                    .all(|(mark, row)| row.iter().all(|it| *it == mark))
            );
        }
    }
}
