//! The network: one layout and one camera, through which each view shows its own scene.

mod camera;
mod canvas_pen;
mod card;
mod figure;
mod gestures;
mod layer;
mod layout;
mod legend;
mod overlay;
mod paint;
mod pen;
mod picture;
mod scene;
mod stage;
mod twin;
mod use_stage;

pub use camera::Camera;
pub use figure::Network;
pub use layout::LayoutProvider;
pub use scene::{Key, Link, Mark, Scene, Spotlight, Tone};
