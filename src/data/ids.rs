//! `u32` indexes that cannot be mistaken for one another.

macro_rules! index_type {
    ($(#[$meta:meta])* $visibility:vis $name:ident) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize)]
        $visibility struct $name(u32);

        impl $name {
            #[doc(hidden)]
            #[inline]
            $visibility fn new(index: usize) -> Self {
                debug_assert!(u32::try_from(index).is_ok());
                Self(index as u32)
            }

            /// The position, from 0, in the dataset's own order.
            #[inline]
            $visibility fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

index_type! {
    /// Someone in a [`Dataset`](super::Dataset). People are ordered by id, compared as text.
    pub Person
}

index_type! {
    /// A tie. Ties are ordered by source, then target.
    pub(crate) Edge
}

index_type! {
    /// Something that people act on. Items are ordered by name.
    pub(crate) Item
}
