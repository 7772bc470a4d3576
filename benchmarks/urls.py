from django.urls import path
from rest_framework.response import Response
from rest_framework.views import APIView

from drivepick.urls import urlpatterns as product


class Empty(APIView):
    authentication_classes = permission_classes = throttle_classes = ()

    def post(self, request):
        return Response({})


urlpatterns = [*product, path("api/v1/empty/", Empty.as_view())]
