import { NgModule } from '@angular/core';
import { IgxAvatarComponent } from './avatar.component';

export const IGX_AVATAR_DIRECTIVES = [IgxAvatarComponent] as const;

@NgModule({ imports: [...IGX_AVATAR_DIRECTIVES], exports: [...IGX_AVATAR_DIRECTIVES] })
export class IgxAvatarModule {}
