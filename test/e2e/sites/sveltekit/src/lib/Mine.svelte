<b class="own">Mine</b>
