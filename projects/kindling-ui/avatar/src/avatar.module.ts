import { NgModule } from '@angular/core';
import { IgxAvatarComponent } from './avatar.component';

/** All that a template needs for the avatar, for a component's `imports`. */
export const IGX_AVATAR_DIRECTIVES = [IgxAvatarComponent] as const;

/** The avatar declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_AVATAR_DIRECTIVES], exports: [...IGX_AVATAR_DIRECTIVES] })
export class IgxAvatarModule {}
