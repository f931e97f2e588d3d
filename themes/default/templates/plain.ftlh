<#import "layout.ftlh" as layout>
<@layout.frame "plain">
<div class="text">
${content.body}
</div>
</@layout.frame>
