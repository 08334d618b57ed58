<slot item="seven" />
