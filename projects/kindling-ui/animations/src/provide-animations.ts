import { AnimationBuilder, AnimationMetadata } from '@angular/animations';
import { Provider, inject } from '@angular/core';
import { METADATA_PLAYER, MetadataPlayer } from 'kindling-ui/internal';

function createPlayer(): MetadataPlayer {
  const builder = inject(AnimationBuilder);
  return (element, metadata, onDone) => {
    const player = builder.build(metadata as AnimationMetadata).create(element);
    player.onDone(onDone);
    player.play();
    return () => player.destroy();
  };
}

/** Lets `animationSettings` take `@angular/animations` metadata. The app also needs `provideAnimations()`. */
export function provideIgxAnimations(): Provider {
  return { provide: METADATA_PLAYER, useFactory: createPlayer };
}
