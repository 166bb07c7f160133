<!-- A view's own controls, which stand beside the tabs to leave the height to the view. -->
<template>
  <Teleport defer to="#view-tools"><slot /></Teleport>
</template>
