//! Settings with a fixed list of values, from which flags and menus are built.

/// A setting that takes one of a few named values.
pub trait Choice: Copy + PartialEq + Send + Sync + 'static {
    /// Every value, the default first.
    const ALL: &'static [Self];

    /// The value as it is typed on the command line.
    fn name(self) -> &'static str;

    /// What the value means, in one line.
    fn about(self) -> &'static str;

    /// The value with this name.
    fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|value| value.name() == name)
    }
}

/// Declares an enum that implements [`Choice`]. The first variant is the default.
macro_rules! choice {
    (
        $(#[$meta:meta])*
        $visibility:vis enum $type:ident { $($variant:ident = $name:literal, $about:literal;)+ }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
        #[non_exhaustive]
        $visibility enum $type {
            $(#[doc = $about] #[serde(rename = $name)] $variant,)+
        }

        impl $crate::Choice for $type {
            const ALL: &'static [Self] = &[$(Self::$variant),+];

            fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)+ }
            }

            fn about(self) -> &'static str {
                match self { $(Self::$variant => $about,)+ }
            }
        }

        impl Default for $type {
            fn default() -> Self {
                <Self as $crate::Choice>::ALL[0]
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str($crate::Choice::name(*self))
            }
        }
    };
}
pub(crate) use choice;
